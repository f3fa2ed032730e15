package org.aleator.mcmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Function;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.mcmc.Calibration;
import org.aleator.api.mcmc.Posterior;
import org.aleator.api.mcmc.Predictive;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Generated quantities, priors and calibration. */
class PredictiveTest {
  private static final String HEAD =
      "data { array[4] int y; } parameters { real<lower=0, upper=1> p; } ";
  private static final String BINOMIAL = HEAD + "model { p ~ beta(2, 6); y ~ binomial(10, p); }";
  private static final String REPLICATES =
      " generated quantities { array[4] int y_rep = binomial_rng(rep_array(10, 4), p); real odds = p / (1 - p); }";
  private static final String DATA = " --let y=[9,8,10,9] --model";

  /**
   * The posterior is beta(38, 10), whose odds have the mean 38 / 9 and the standard deviation 1.66.
   */
  @Test
  void quantitiesAreAddedToAFit() {
    Posterior fit = (Posterior) Testbed.call("mcmc:sample" + DATA, BINOMIAL).answer();
    Predictive more =
        (Predictive)
            Testbed.call("model:generate" + DATA, BINOMIAL + REPLICATES, "--fit", fit).answer();
    assertThat(more.draws().pooled("p")).containsExactly(fit.draws().pooled("p"), within(1e-14));
    assertThat(more.parameters().get("odds").mean())
        .isCloseTo(38.0 / 9, within(4 * 1.66 / Math.sqrt(1000)));
    assertThat(more.checks().get(0).observed()).isEqualTo(9);
    assertThat(more.tables().get("rows").column("prediction").numbers()[0])
        .isCloseTo(380.0 / 48, within(0.12));
  }

  /**
   * However the likelihood is written, the prior is beta(2, 6), with the mean 0.25 and the standard
   * deviation 0.144.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "p ~ beta(2, 6); y ~ binomial(10, p);",
        "target += beta_lpdf(p | 2, 6) + binomial_lpmf(y | 10, p);",
        "p ~ beta(2, min(y) - 2); for (k in y) k ~ binomial(10, p);",
        "target += beta_lpdf(p | 2, 6); for (i in 1:4) target += y[i] * log(p) + (10 - y[i]) * log1m(p);",
        "vector[4] e = to_vector(y) - 10 * p; e ~ normal(0, 1); for (i in 1:size(y)) target += beta_lpdf(p | 2, 6) / 4;",
        "p ~ beta(2, 6); for (i in 1:4) if (y[i] == 10) target += bernoulli_lpmf(1 | p); else target += log1m(p);"
      })
  void thePriorLeavesOutTheLikelihood(String model) {
    Result<?> prior =
        Testbed.call(
            "model:generate --prior --draws 500" + DATA,
            HEAD + "model { " + model + " }" + REPLICATES);
    assertThat(prior.number("parameters", "p", "mean"))
        .isCloseTo(0.25, within(4 * 0.144 / Math.sqrt(500)));
    assertThat(prior.number("checks", 0, "p_value")).isLessThan(0.01);
  }

  @Test
  void whatHasNoPriorSaysSo() {
    assertThatThrownBy(
            () ->
                Testbed.call(
                    "model:generate --prior" + DATA, HEAD + "model { target += sum(y) * log(p); }"))
        .hasMessageContaining("--observed");
    Result<?> flat =
        Testbed.call(
            "model:generate --prior --draws 100 --let y=1 --model",
            "data { real y; } parameters { real m; } model { y ~ normal(m, 1); }");
    assertThat(flat.status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(flat.warnings().get(0)).contains("improper");
  }

  @Test
  void drawsMustFitTheParameters() {
    Function<Table, Result<?>> generate =
        draws -> Testbed.call("model:generate" + DATA, BINOMIAL + REPLICATES, "--fit", draws);
    assertThatThrownBy(() -> generate.apply(Table.of(Column.of("q", 0.5))))
        .hasMessageContaining("have no p");
    assertThatThrownBy(() -> generate.apply(Table.of(Column.of("p", 0.5, 1.5))))
        .hasMessageContaining("Draw 2 of chain 1");
    assertThat(
            ((Predictive) generate.apply(Table.of(Column.of("p", 0, 1))).answer())
                .draws()
                .pooled("y_rep[1]"))
        .containsExactly(0, 10);
  }

  private static Calibration calibrate(String program, Object... more) {
    return (Calibration)
        Testbed.call(
                "mcmc:calibrate --replicates 60 --warmup 100 --draws 400"
                    + DATA
                    + " '"
                    + program
                    + "'",
                more)
            .answer();
  }

  /** The false-alarm rate is 1%. */
  @Test
  void aRightProgramIsCalibrated() {
    Calibration calibration = calibrate(BINOMIAL + REPLICATES);
    assertThat(calibration.calibrated()).isTrue();
    assertThat(calibration.ranks().rowCount()).isEqualTo(60);
  }

  @Test
  void aLikelihoodThatCountsTheDataFiveTimesIsOverconfident() {
    Calibration calibration = calibrate(BINOMIAL.replace("y ~", "for (i in 1:5) y ~") + REPLICATES);
    assertThat(calibration.calibrated()).isFalse();
    assertThat(calibration.parameters().get("p").overconfidence()).isGreaterThan(3);
  }

  @Test
  void aSimulatorShowsAWrongPrior() {
    Calibration calibration =
        calibrate(
            BINOMIAL,
            "--simulator",
            "generated quantities { real p = beta_rng(20, 2); array[4] int y = binomial_rng(rep_array(10, 4), p); }");
    assertThat(calibration.parameters().get("p").bias()).isLessThan(-3);
  }
}
