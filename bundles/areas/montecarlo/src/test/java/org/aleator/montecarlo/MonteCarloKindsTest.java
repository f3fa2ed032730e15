package org.aleator.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.model.Scope;
import org.aleator.api.montecarlo.AbcProblem;
import org.aleator.api.montecarlo.AbcSampler;
import org.aleator.api.montecarlo.ExpectationEstimator;
import org.aleator.api.montecarlo.Integrand;
import org.aleator.api.montecarlo.Market;
import org.aleator.api.montecarlo.MeanEstimate;
import org.aleator.api.montecarlo.MeanEstimator;
import org.aleator.api.montecarlo.OptionContract;
import org.aleator.api.montecarlo.OptionPrice;
import org.aleator.api.montecarlo.OptionPricer;
import org.aleator.api.montecarlo.RuinEstimator;
import org.aleator.api.montecarlo.RuinProblem;
import org.aleator.api.montecarlo.SamplingPlan;
import org.aleator.api.montecarlo.SimulationStatements;
import org.aleator.api.montecarlo.SimulationStudy;
import org.aleator.api.montecarlo.StudyProblem;
import org.aleator.api.montecarlo.StudySummary;
import org.aleator.api.result.Interval;
import org.aleator.api.result.Result;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;

/** The kinds from Java, against closed forms. Random checks allow five standard errors. */
class MonteCarloKindsTest {
  private static void holds(MeanEstimate found, double truth) {
    assertThat(found.estimate()).isCloseTo(truth, within(5 * found.se()));
  }

  @Test
  void aEuropeanCallIsBlackAndScholess() {
    OptionPrice price =
        Testbed.run(
                run ->
                    run.use(OptionPricer.class)
                        .price(
                            OptionContract.call("european", 100, 1),
                            Market.of(100, 0.05, 0.2),
                            SamplingPlan.of(100_000, run.use(MeanEstimator.class, "antithetic")),
                            run))
            .answer();
    assertThat(price.exact().orElseThrow()).isCloseTo(10.450583572185565, within(1e-10));
    holds(price.estimate(), 10.450583572185565);
  }

  @Test
  void theDiscountedAssetIsAMartingale() {
    holds(
        Testbed.run(
                run ->
                    run.use(OptionPricer.class)
                        .price(
                            OptionContract.paying("S", 2).monitored(4),
                            Market.of(50, 0.03, 1e-4),
                            SamplingPlan.of(10_000),
                            run))
            .answer()
            .estimate(),
        50);
  }

  @Test
  void anUnknownPayoffIsRefused() {
    assertThatThrownBy(
            () ->
                Testbed.run(
                    run ->
                        run.use(OptionPricer.class)
                            .price(
                                OptionContract.call("asain", 100, 1),
                                Market.of(100, 0, 0.2),
                                SamplingPlan.of(100),
                                run)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("asian");
  }

  /** With exponential claims of mean 1, the chance is exp(-(1 - 1/c) u) / c. */
  @Test
  void ruinWithExponentialClaims() {
    RuinProblem problem = new RuinProblem("exponential(1)", 1, 1.5, 3, Scope.empty());
    for (String method : List.of("siegmund", "tilted")) {
      holds(
          Testbed.run(
                  run ->
                      run.use(RuinEstimator.class, method)
                          .estimate(problem, SamplingPlan.of(20_000), run))
              .answer()
              .estimate(),
          Math.exp(-1) / 1.5);
    }
  }

  /** Seven successes in ten under a flat prior give Beta(8, 4). */
  @Test
  void exactMatchesGiveThePosterior() {
    AbcProblem problem =
        new AbcProblem(
            SimulationStatements.of("p ~ uniform(0, 1)", "k ~ binomial(10, p)"),
            List.of("k"),
            new double[] {7},
            0,
            List.of());
    holds(
        Testbed.run(run -> run.use(AbcSampler.class).sample(problem, SamplingPlan.of(50_000), run))
            .answer()
            .means()
            .get("p"),
        8.0 / 12);
  }

  /** The mean of a normal past 0 is sqrt(2 / pi). */
  @Test
  void aRatioOfMeans() {
    SimulationStatements normal = SimulationStatements.of("x ~ normal(0, 1)");
    holds(
        Testbed.run(
                run ->
                    run.use(ExpectationEstimator.class)
                        .ratio(
                            normal,
                            Integrand.of("x * (x > 0)"),
                            Integrand.of("x > 0"),
                            SamplingPlan.of(50_000),
                            run))
            .answer(),
        Math.sqrt(2 / Math.PI));
  }

  /** qnorm(0.995) is 2.575829, and qt(0.995, 15), for 16 scramblings, is 2.946713. */
  @Test
  void anotherLevelKeepsTheDegreesOfFreedom() {
    Map.of("plain", 2.575829, "rqmc", 2.946713)
        .forEach(
            (method, reach) -> {
              Result<?> result =
                  Testbed.call(
                      "montecarlo:mean --f exp(u) --draw 'u ~ uniform(0, 1)' --level 0.99 --method "
                          + method);
              double upper = result.table("estimates").column("upper").numbers()[0];
              assertThat((upper - result.number("estimate")) / result.number("se"))
                  .isCloseTo(reach, within(1e-3));
              assertThat(result.number("interval", 1)).isEqualTo(upper);
              assertThat(result.answer()).isInstanceOf(MeanEstimate.class);
            });
  }

  /** A uniform number has the variance 1/12, and is within 0.4 of a half four times in five. */
  @Test
  void aStudyOfAKnownEstimator() {
    StudyProblem problem =
        new StudyProblem(
            run -> {
              double u = run.stream().uniform();
              return Optional.of(StudyProblem.Trial.of(u, 1, new Interval(u - 0.4, u + 0.4)));
            },
            10_000,
            Optional.of(0.5),
            List.of("near"),
            new double[0]);
    StudySummary found =
        Testbed.run(run -> run.use(SimulationStudy.class).conduct(problem, run)).answer();
    assertThat(found.variance()).isCloseTo(1.0 / 12, within(0.004));
    assertThat(found.intervals().orElseThrow().get("near").coverage()).isCloseTo(0.8, within(0.02));
  }
}
