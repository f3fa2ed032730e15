package org.aleator.api.optimize;

import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;

/**
 * Where a root finder ended.
 *
 * @param x the root
 * @param residual the largest absolute value of the equations there
 * @param progress how it got there
 * @param verdict whether it is a root
 */
public record Root(double[] x, double residual, Progress progress, Verdict verdict)
    implements Outcome {
  /**
   * The order of convergence that the iterates show, from the errors of those that are not yet at
   * the level of rounding: near 1 if they fall steadily, else the ratio of their logarithms' last
   * falls.
   */
  public Optional<Double> order() {
    double floor = 1e-11 * (distance(new double[x.length]) + 1e-3);
    double[] logs =
        progress.iterates().stream()
            .mapToDouble(this::distance)
            .takeWhile(error -> error > floor)
            .map(Math::log)
            .toArray();
    int last = logs.length - 1;
    int stride = Math.max(1, last / 4);
    return last < 2 || !verdict.isOk()
        ? Optional.empty()
        : Optional.of(
                Math.pow(
                    (logs[last] - logs[last - stride])
                        / (logs[last - stride] - logs[last - 2 * stride]),
                    1.0 / stride))
            .filter(Double::isFinite);
  }

  private double distance(double[] point) {
    return IntStream.range(0, x.length).mapToDouble(i -> Math.abs(x[i] - point[i])).max().orElse(0);
  }
}
