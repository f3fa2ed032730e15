package org.aleator.variates.events;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.result.Interval;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.EventProcess;
import org.aleator.api.variates.Target;
import org.aleator.kernels.Digits;
import org.aleator.variates.numerics.RejectionTrial;
import org.aleator.variates.survey.DensitySurvey;

/** What the methods need to know of an intensity. */
public final class Intensities {
  /** The most events, or proposals, that one realisation may be expected to have. */
  private static final double MOST = 1e7;

  private static final int LOOKS = 1021;

  private Intensities() {}

  /** The rate at a point, which must be a number and not negative. */
  static double at(EventProcess.Intensity intensity, double... x) {
    double rate = intensity.rate().value(x);
    if (!(rate >= 0)) {
      throw new InputException(
          "The rate at "
              + Arrays.toString(x)
              + " is "
              + rate
              + ", and a rate must be 0 or positive.");
    }
    return rate;
  }

  /** The rate, if it is the same all over a lattice of points. */
  public static OptionalDouble constant(EventProcess.Intensity intensity) {
    double[] lower = intensity.lower();
    double[] rates =
        IntStream.rangeClosed(1, LOOKS)
            .mapToDouble(
                i ->
                    at(
                        intensity,
                        IntStream.range(0, lower.length)
                            .mapToDouble(
                                j ->
                                    lower[j]
                                        + (intensity.upper()[j] - lower[j])
                                            * (i * Math.sqrt(2.0 + j) % 1))
                            .toArray()))
            .distinct()
            .toArray();
    return rates.length == 1 ? OptionalDouble.of(rates[0]) : OptionalDouble.empty();
  }

  static Interval span(EventProcess.Intensity intensity) {
    if (intensity.lower().length != 1) {
      throw new InputException("This method is for events in time. For a region, use planar.");
    }
    return new Interval(intensity.lower()[0], intensity.upper()[0]);
  }

  static Target.Density density(EventProcess.Intensity intensity) {
    return new Target.Density(
        List.of(x -> Math.log(at(intensity, x))), intensity.lower(), intensity.upper(), false);
  }

  /** The greatest rate, or the user's bound once it is checked. */
  static double ceiling(EventProcess.Intensity intensity, Optional<Double> given, Run run) {
    double greatest =
        constant(intensity)
            .orElseGet(
                () -> {
                  DensitySurvey landscape = DensitySurvey.of(density(intensity), run);
                  return Math.exp(landscape.supremum(landscape::log));
                });
    if (Double.isInfinite(greatest)) {
      throw new InputException("The rate is unbounded, so it cannot be thinned. Use time-change.");
    }
    if (given.filter(bound -> bound * (1 + 1e-9) < greatest).isPresent()) {
      throw new InputException(
          "The bound " + given.get() + " is wrong: the rate reaches " + greatest + ".");
    }
    return given.orElse(greatest * (1 + 1e-4));
  }

  /** Whether a proposal at the ceiling's rate is kept. */
  static boolean keeps(
      EventProcess.Intensity intensity, double ceiling, RandomStream stream, double... x) {
    double rate = at(intensity, x);
    if (rate > ceiling * (1 + 1e-9)) {
      throw new InputException(
          "The bound "
              + ceiling
              + " is wrong: the rate at "
              + Arrays.toString(x)
              + " is "
              + rate
              + ". Give a greater --bound.");
    }
    return stream.uniform() * ceiling < rate;
  }

  static double expected(double count) {
    if (!(count <= MOST)) {
      throw new InputException(
          "About "
              + Digits.brief(count)
              + " events would be drawn at once, and the most is 1e7. Shorten the span.");
    }
    return count;
  }

  /** The arrivals of a process of rate 1 up to a time, as shares of that time. */
  static DoubleStream arrivals(double time, Run run) {
    RandomStream stream = run.stream();
    DoubleStream.Builder shares = DoubleStream.builder();
    double t = -Math.log(stream.uniform());
    for (int i = 0; t < time; i++, t -= Math.log(stream.uniform())) {
      if (i > 2 * MOST) {
        throw RejectionTrial.stuck();
      }
      shares.add(t / time);
    }
    run.checkpoint();
    return shares.build();
  }
}
