package org.aleator.conformance.montecarlo;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.montecarlo.MeanEstimate;
import org.aleator.api.montecarlo.MeanEstimator;
import org.aleator.api.montecarlo.Simulation;
import org.osgi.service.component.annotations.Component;

/** An estimator is right to within 5 of its own standard errors, and its intervals cover. */
@Component
@Algorithm(name = "mean-estimator", summary = "A known mean, an honest error, and NaN")
public final class MeanEstimatorChecks implements Conformance<MeanEstimator> {
  private static final Simulation EXP_U = stream -> Math.exp(stream.uniform());

  /**
   * What a method that needs more than a simulation may be told of exp(u), with u and v uniform.
   */
  private static final List<Arguments> HINTS =
      List.of(
          Arguments.of("proposal", "u ~ uniform(-0.1, 1.2)"),
          Arguments.of("tilt-mean", 0.55).and("tilt-variables", "u"),
          Arguments.of("bound", 3),
          Arguments.of("conditional", "exp(u)"));

  @Override
  public Class<MeanEstimator> kind() {
    return MeanEstimator.class;
  }

  /**
   * From the simulation alone, or else through the command with the first hint that the method
   * takes.
   */
  private static MeanEstimate meanOfExp(MeanEstimator estimator, long n, Run run) {
    try {
      return estimator.estimate(EXP_U, n, run);
    } catch (InputException refusal) {
      Algorithm declared = estimator.getClass().getAnnotation(Algorithm.class);
      for (Arguments hint : declared == null ? List.<Arguments>of() : HINTS) {
        try {
          return (MeanEstimate)
              run.call(
                      "montecarlo:mean",
                      hint.and("method", declared.name())
                          .and("f", "exp(u) + (v - 0.5) / 10")
                          .and("draw", "u ~ uniform(0, 1)")
                          .and("draw", "v ~ uniform(0, 1)")
                          .and("n", n))
                  .answer();
        } catch (InputException e) {
          refusal.addSuppressed(e);
        }
      }
      throw refusal;
    }
  }

  /** By the estimator's own interval, or else by the normal one. */
  private static boolean covers(MeanEstimate mean) {
    return mean.interval() != null
        ? mean.interval().contains(Math.E - 1)
        : mean.estimate() != null
            && mean.se() != null
            && Math.abs(mean.estimate() - (Math.E - 1)) <= 1.96 * mean.se();
  }

  @Override
  public void check(MeanEstimator estimator, Checks checks) {
    checks.known(
        "the mean of exp(U)",
        run -> {
          MeanEstimate mean = meanOfExp(estimator, 1 << 16, run);
          Checks.require(mean.verdict().isOk(), mean.verdict().reason());
          double se = Objects.requireNonNull(mean.se());
          Checks.near("the estimate", Objects.requireNonNull(mean.estimate()), Math.E - 1, 5 * se);
          Checks.require(
              se < 0.02, "the standard error, " + se + ", is ten times that of plain sampling");
        });
    checks.known(
        "coverage over 50 runs",
        run -> {
          long covered =
              IntStream.range(0, 50)
                  .filter(i -> covers(meanOfExp(estimator, 1 << 10, run)))
                  .count();
          // A true 95% interval covers fewer than 40 times with a chance of 3 in 100,000.
          Checks.require(
              covered >= 40, "the 95% interval covers in only " + covered + " runs of 50");
        });
    checks.deterministic("same bits", run -> meanOfExp(estimator, 1 << 16, run));
    checks.cancellable("a long run", run -> meanOfExp(estimator, 1 << 24, run));
    checks.refuses(
        "values that are NaN",
        run -> estimator.estimate(stream -> Math.sqrt(stream.uniform() - 0.1), 1 << 12, run));
  }
}
