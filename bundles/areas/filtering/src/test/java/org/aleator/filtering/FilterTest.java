package org.aleator.filtering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Exact values condition the joint normal law of all states and observations, with NumPy and
 * scipy.stats.multivariate_normal.
 */
class FilterTest {
  static final Table WAVE =
      Table.of(
          Column.of(
              "y",
              IntStream.rangeClosed(1, 20)
                  .mapToDouble(t -> 3 * Math.sin(t / 3.0) + Math.cos(2 * t))
                  .toArray()));
  static final String LEVEL =
      " --initial 'x ~ normal(0, 2)' --transition 'x ~ normal(x_prev, 1)' --observe 'y ~ normal(x, 1.5)' --data";
  static final double LOGLIK = -38.5922744654;
  private static final Table GAPS =
      Table.of(Column.of("y1", 0.5, Double.NaN, 2.5, 3), Column.of("y2", 1, 0.7, Double.NaN, 1.2));
  private static final String VECTOR =
      " --let A=[[1,1],[0,1]],Q=[[0.5,0.2],[0.2,0.3]],R=[[1,0.4],[0.4,2]],m=[0,0] --initial 'x ~ normal(m, 1)' --transition 'x ~ multi_normal(A * x_prev, Q)' --observe 'y ~ multi_normal(x, R)' --data";

  /** With 10,000 particles, each tolerance is over 4 standard errors. */
  @ParameterizedTest
  @CsvSource({
    "kalman,1e-9",
    "information,1e-9",
    "square-root,1e-9",
    "extended,1e-9",
    "unscented,1e-9",
    "grid,1e-5",
    "particle,0.2",
    "guided,0.2",
    "auxiliary,0.2",
    "rejection,0.2",
    "resample-move --threshold 0.7,0.2",
    "particle --resample residual,0.2",
    "particle --resample stratified,0.2",
    "particle --resample multinomial,0.2"
  })
  void aLevelAndAVectorWithGapsMatchTheExactAnswer(String method, double tolerance) {
    Result<?> level = Testbed.call("filtering:filter --seed 1 --method " + method + LEVEL, WAVE);
    assertThat(level.number("loglik")).isCloseTo(LOGLIK, within(tolerance));
    assertThat(level.number("last", "x", "mean")).isCloseTo(0.0347786749661, within(tolerance / 3));
    assertThat(level.number("last", "x", "sd")).isCloseTo(1.03977826006, within(tolerance / 3));
    assertThat(level.number("last", "x", "upper"))
        .isCloseTo(0.0347786749661 + 1.959964 * 1.03977826006, within(0.15));
    assertThat(level.number("last", "x", "mode")).isCloseTo(0.0347786749661, within(0.35));
    Result<?> vector =
        Testbed.call(
            "filtering:filter --seed 1 --method "
                + method.replace("grid", "grid --points 35")
                + VECTOR,
            GAPS);
    double allowed = method.equals("grid") ? 1e-2 : tolerance;
    assertThat(vector.number("loglik")).isCloseTo(-9.21432656031, within(allowed));
    assertThat(vector.number("last", "x[2]", "mean")).isCloseTo(0.9114700343, within(allowed / 3));
  }

  @ParameterizedTest
  @CsvSource({"rts,1e-9", "backward-sampling,0.1", "backward-sampling --particles 256,0.3"})
  void smoothersMatchTheExactAnswer(String method, double tolerance) {
    Result<?> level = Testbed.call("filtering:smooth --seed 1 --method " + method + LEVEL, WAVE);
    assertThat(level.number("states", "x", "mean", 5)).isCloseTo(2.31399351572, within(tolerance));
    assertThat(level.number("states", "x", "sd", 5)).isCloseTo(0.843630430009, within(tolerance));
    assertThat(
            Testbed.call("filtering:smooth --seed 1 --method " + method + VECTOR, GAPS)
                .number("states", "x[1]", "mean", 1))
        .isCloseTo(1.20565758197, within(tolerance));
  }

  @ParameterizedTest
  @CsvSource({"kalman,1e-9", "unscented,1e-9", "particle,0.1"})
  void aForecastAddsTheNoise(String method, double tolerance) {
    Result<?> result =
        Testbed.call("filtering:predict --steps 3 --seed 1 --method " + method + LEVEL, WAVE);
    assertThat(result.number("observations", "y", "sd", 2))
        .isCloseTo(Math.sqrt(Math.pow(1.03977826006, 2) + 3 + 2.25), within(tolerance));
  }

  @Test
  void theDefaultSurvivesNearlyEqualPreciseObservations() {
    Result<?> result =
        Testbed.call(
            "filtering:filter --let m=[0,0,0],H=[[1,1,1],[1,1,1.000000001]] --initial 'x ~ normal(m, 1)' --transition 'x ~ normal(x_prev, 0)' --observe 'y ~ normal(H * x, 1e-9)' --data",
            Table.of(Column.of("y1", 0), Column.of("y2", 0)));
    assertThat(result.fields().numbers("covariance", 0))
        .containsExactly(new double[] {0.625, -0.375, -0.25}, within(1e-6));
    assertThat(result.fields().numbers("covariance", 2))
        .containsExactly(new double[] {-0.25, -0.25, 0.5}, within(1e-6));
  }

  /** The square of a normal(1, 1) value has mean 2; its tangent at 1 has mean 1. */
  @ParameterizedTest
  @CsvSource({"extended,1,5", "unscented,2,7"})
  void curvatureTellsTheApproximationsApart(String method, double mean, double variance) {
    Result<?> result =
        Testbed.call(
            "filtering:filter --initial 'x ~ normal(1, 1)' --transition 'x ~ normal(x_prev^2, 1)' --observe 'y ~ normal(x, 1)' --method "
                + method
                + " --data",
            Table.of(Column.of("y", Double.NaN, Double.NaN)));
    assertThat(result.number("last", "x", "mean")).isCloseTo(mean, within(1e-12));
    assertThat(result.number("covariance", 0, 0)).isCloseTo(variance, within(1e-12));
  }

  @Test
  void theOptimalProposalLeavesTheFirstWeightsEqual() {
    assertThat(
            Testbed.call("filtering:filter --method guided --particles 500" + LEVEL, WAVE)
                .number("ess", 0))
        .isCloseTo(500, within(1e-3));
  }

  @Test
  void withoutResamplingTheSampleCollapses() {
    Result<?> result = Testbed.call("filtering:filter --seed 1 --method sis" + LEVEL, WAVE);
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("Low ESS"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "uniform(x - 9, x + 9)|time step 2, every particle has weight zero",
        "normal(log(x), 1)|time step 1, a particle's weight is NaN"
      })
  void aBreakdownNamesItsStep(String law, String message) {
    Result<?> result =
        Testbed.call(
            "filtering:filter --initial 'x ~ normal(0, 1)' --transition 'x ~ normal(x_prev, 1)' --observe 'y ~ "
                + law
                + "' --data",
            Table.of(Column.of("y", 0, 99)));
    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(result.warnings().get(0)).contains(message);
  }

  @Test
  void kalmanRefusesACurve() {
    assertThatThrownBy(
            () ->
                Testbed.call(
                    "filtering:filter --method kalman" + LEVEL.replace("x_prev", "sin(x_prev)"),
                    WAVE))
        .hasMessageContaining("not linear");
  }

  @Test
  void simulationFollowsTheTimeAndTheInputs() {
    Result<?> result =
        Testbed.call(
            "filtering:simulate --initial 'x ~ normal(1, 0)' --transition 'x ~ normal(x_prev + t * u, 0)' --observe 'y ~ normal(2 * x, 0)' --data",
            Table.of(Column.of("u", 5, 1, 2)));
    assertThat(result.fields().numbers("columns", "y")).containsExactly(2, 6, 18);
  }

  /** The maximum is scipy.optimize.minimize's, and the posterior mean is a sum over a grid. */
  @Test
  void fitsMatchTheExactLikelihood() {
    String model = LEVEL.replace("1.5", "r");
    Result<?> mle = Testbed.call("filtering:fit --start r=2" + model, WAVE);
    assertThat(mle.number("estimate", "r")).isCloseTo(0.620017707348, within(1e-5));
    assertThat(mle.number("se", "r")).isCloseTo(0.23617739451, within(1e-3));
    Result<?> pmmh =
        Testbed.call(
            "filtering:fit --method pmmh --filter particle --particles 300 --chains 2 --seed 1 --prior 'r ~ gamma(4, 4)' --start r=1"
                + model,
            WAVE);
    assertThat(pmmh.number("estimate", "r"))
        .isCloseTo(0.70672968823, within(4 * pmmh.number("parameters", "r", "mcse")));
  }
}
