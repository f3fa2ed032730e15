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

/**
 * By enumeration, the paths 11, 12, 21 and 22 have joint probabilities 0.0945, 0.084, 0.0024 and
 * 0.0576.
 */
class HmmTest {
  private static final double TOTAL = 0.2385;

  private static Result<?> infer(String options, double... y) {
    return Testbed.call(
        "filtering:hmm --initial [0.6,0.4] --transition [[0.75,0.25],[0.1,0.9]] "
            + options
            + " --data",
        Table.of(Column.of("y", y)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--emission [[0.7,0.3],[0.2,0.8]]",
        "--observe 'y ~ bernoulli(p[state])' --let p=[0.3,0.8]",
        "--observe 'y ~ bernoulli(0.3)' --observe 'y ~ bernoulli(0.8)'"
      })
  void eachMethodMatchesEnumeration(String law) {
    double[] y = law.contains("emission") ? new double[] {1, 2} : new double[] {0, 1};
    Result<?> smoothed = infer(law, y);
    assertThat(smoothed.number("loglik")).isCloseTo(Math.log(TOTAL), within(1e-12));
    assertThat(smoothed.number("probabilities", 0, 0)).isCloseTo(0.1785 / TOTAL, within(1e-12));
    assertThat(smoothed.fields().numbers("path")).containsExactly(1, 2);
    assertThat(infer(law + " --method forward", y).number("probabilities", 0, 0))
        .isCloseTo(0.84, within(1e-12));
    Result<?> path = infer(law + " --method viterbi", y);
    assertThat(path.fields().numbers("path")).containsExactly(1, 1);
    assertThat(path.number("log_probability")).isCloseTo(Math.log(0.0945), within(1e-12));
  }

  @Test
  void anImpossibleObservationNamesItsStep() {
    assertThat(infer("--emission [[1,0],[1,0]]", 1, Double.NaN, 2).warnings().get(0))
        .contains("time step 3");
  }
}
