package org.aleator.filtering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.result.Result;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Neither a vague prior nor a far start may change an answer. */
class ScaleTest {
  private static final Table LINE = Table.of(Column.of("y", 1.01, 1.99, 3.02, 3.98, 5.0));

  /**
   * With no noise in the state, the smoother is the least squares line: here 1.006 + 0.997 (t - 1).
   */
  @ParameterizedTest
  @ValueSource(doubles = {1e3, 1e6, 1e8})
  void aVaguePriorGivesTheLeastSquaresLine(double sd) {
    Result<?> smoothed =
        Testbed.call(
            "filtering:smooth --let A=[[1,1],[0,1]],Q=[[0,0],[0,0]],m=[0,0] --transition 'x ~ multi_normal(A * x_prev, Q)' --observe 'y ~ normal(x[1], 0.01)' --initial",
            "x ~ normal(m, " + sd + ")",
            "--data",
            LINE);
    assertThat(smoothed.number("states", "x[1]", "mean", 0)).isCloseTo(1.006, within(1e-5));
    assertThat(smoothed.number("states", "x[2]", "mean", 0)).isCloseTo(0.997, within(1e-5));
    assertThat(smoothed.number("states", "x[2]", "sd", 0))
        .isCloseTo(0.01 / Math.sqrt(10), within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(strings = {"kalman", "extended", "unscented"})
  void aFilterThatAVaguePriorSpoilsSaysSo(String method) {
    String line =
        "filtering:filter --let A=[[1,1],[0,1]],Q=[[1e-6,0],[0,1e-6]],m=[0,0] --transition 'x ~ multi_normal(A * x_prev, Q)' --observe 'y ~ normal(x[1], 0.01)' --method "
            + method
            + " --initial";
    assertThat(Testbed.call(line, "x ~ normal(m, 1e6)", "--data", LINE).warnings())
        .anyMatch(warning -> warning.contains("--method square-root"));
    assertThat(Testbed.call(line, "x ~ normal(m, 100)", "--data", LINE).warnings()).isEmpty();
  }

  /** The first state is known and constant, and the second is the mean of what is left. */
  @Test
  void aStateThatIsKnownExactlyDoesNotDisturbTheOthers() {
    Result<?> smoothed =
        Testbed.call(
            "filtering:smooth --let P=[[0,0],[0,1e10]],Q=[[0,0],[0,0]],m=[2,0] --initial 'x ~ multi_normal(m, P)' --transition 'x ~ multi_normal(x_prev, Q)' --observe 'y ~ normal(x[1] + x[2], 1)' --data",
            LINE);
    assertThat(smoothed.number("states", "x[1]", "sd", 0)).isZero();
    assertThat(smoothed.number("states", "x[2]", "mean", 0)).isCloseTo(1, within(1e-8));
    assertThat(smoothed.number("states", "x[2]", "sd", 0))
        .isCloseTo(1 / Math.sqrt(5), within(1e-8));
  }

  /**
   * Independent normal values about a known mean: the variance v is their mean square, with the
   * error v sqrt(2 / n).
   */
  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1, 25e6, 1e12})
  void standardErrorsDoNotDependOnTheStart(double start) {
    Table table = Table.of(Column.of("y", 3000, -4000, 5000, 0, -5000, 4000, -3000, 10_000));
    Result<?> fit =
        Testbed.call(
            "filtering:fit --initial 'x ~ normal(0, 1e-6)' --transition 'x ~ normal(0, 1e-6)' --observe 'y ~ normal(x, sqrt(v))' --start",
            "v=" + start,
            "--data",
            table);
    assertThat(fit.number("estimate", "v")).isCloseTo(25e6, within(25.0));
    assertThat(fit.number("se", "v")).isCloseTo(12.5e6, within(12.5e3));
  }
}
