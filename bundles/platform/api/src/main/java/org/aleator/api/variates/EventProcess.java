package org.aleator.api.variates;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.osgi.annotation.versioning.ConsumerType;

/** A way to draw the points of a Poisson process. */
@ConsumerType
@Kind(
    name = "event-process",
    summary = "Draws the points of a Poisson process",
    byDefault = "thinning")
public interface EventProcess {
  /**
   * Does the set-up for an intensity.
   *
   * @throws InputException with the reason, if the method does not suit it
   */
  Events prepare(Intensity intensity, Run run);

  /**
   * The rate of events in a bounded span of time, or in a rectangle.
   *
   * @param rate the expected events in a unit of time or of area
   * @param lower the least value of each coordinate
   * @param upper the greatest value of each coordinate
   */
  record Intensity(MultivariateFunction rate, double[] lower, double[] upper) {
    /** Refuses a region that is empty or unbounded. */
    public Intensity {
      if (lower.length != upper.length
          || lower.length == 0
          || IntStream.range(0, lower.length)
              .anyMatch(j -> !(lower[j] < upper[j] && Double.isFinite(upper[j] - lower[j])))) {
        throw new InputException(
            "Events need a finite lower bound under a finite upper bound in each coordinate, not "
                + Arrays.toString(lower)
                + " and "
                + Arrays.toString(upper)
                + ".");
      }
    }
  }

  /** A method that is ready for its intensity. Any thread may use it. */
  @ConsumerType
  @FunctionalInterface
  interface Events {
    /** One realisation; coordinate j of event i is {@code [j][i]}. Times are in order. */
    double[][] draw(Run run);
  }
}
