package org.aleator.optimize.stepping;

import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.kernels.Vectors;
import org.osgi.service.component.annotations.Component;

/**
 * Stochastic approximation from a central difference along a direction of random signs, over a span
 * that shrinks as k^(-1/3).
 */
@Component
@Algorithm(
    name = "kiefer-wolfowitz",
    summary = "Stochastic approximation from noisy values",
    advice = "For an expectation with no gradient",
    literature = "Kiefer and Wolfowitz (1952); Spall (1992)")
public record KieferWolfowitz(
    @Option(value = "Half the span of the first difference", above = 0) double span,
    ScheduledDescent stepping)
    implements Minimizer {
  /** With the defaults. */
  public KieferWolfowitz() {
    this(0.1, ScheduledDescent.of(ScheduledDescent.Schedule.HARMONIC, 100_000));
  }

  @Override
  public Minimum minimize(MinimizationProblem problem, Run run) {
    return stepping.minimize(
        problem,
        ScheduledDescent.Answer.AVERAGE,
        objective ->
            (x, before, factor, k) -> {
              double[] signs =
                  IntStream.range(0, x.length)
                      .mapToDouble(i -> 2 * run.stream().index(2) - 1)
                      .toArray();
              double c = span / StrictMath.cbrt(k);
              MultivariateFunction f = ScheduledDescent.sample(objective, 1, run);
              objective.course().count(1);
              return Vectors.scaled(
                  -factor
                      / x.length
                      * (f.value(objective.along(x, c, signs))
                          - f.value(objective.along(x, -c, signs)))
                      / (2 * c),
                  signs);
            },
        run);
  }
}
