package org.aleator.mcmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Result;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FiniteTest {
  /**
   * A fair game on the fortunes 0 to 3. From k, it is won with chance k / 3 after k (3 - k) steps
   * on average.
   */
  private static final String RUIN = "[[1,0,0,0],[0.5,0,0.5,0],[0,0.5,0,0.5],[0,0,0,1]]";

  /**
   * With chances a and b of switching, the law is (b, a) / (a + b), and the other eigenvalue 1 - a
   * - b.
   */
  private static final String SWITCH = "[[0.9,0.1],[0.4,0.6]]";

  @Test
  void analysesATwoStateChain() {
    Fields chain = Testbed.call("mcmc:chain --steps 3 --initial [1,0] --matrix " + SWITCH).fields();
    assertThat(chain.numbers("stationary")).containsExactly(new double[] {0.8, 0.2}, within(1e-15));
    assertThat(chain.number("law", 0)).isCloseTo(0.8 + 0.2 / 8, within(1e-15));
    assertThat(chain.numbers("first_passage", 0))
        .containsExactly(new double[] {1.25, 10}, within(1e-13));
    assertThat(chain.numbers("return_times"))
        .containsExactly(new double[] {1.25, 5}, within(1e-13));
    assertThat(List.of(chain.get("primitive"), chain.get("reversible"))).containsOnly(true);
  }

  @Test
  void findsClassesAndAbsorption() {
    Fields chain = Testbed.call("mcmc:chain --matrix " + RUIN).fields();
    assertThat(chain.get("stationary")).isNull();
    assertThat(chain.numbers("classes", 1, "states")).containsExactly(2, 3);
    assertThat(chain.number("classes", 1, "period")).isEqualTo(2);
    assertThat(chain.numbers("absorption", "probabilities", 0))
        .containsExactly(new double[] {2.0 / 3, 1.0 / 3}, within(1e-15));
    assertThat(chain.numbers("absorption", "times"))
        .containsExactly(new double[] {2, 2}, within(1e-15));
    assertThat(chain.number("first_passage", 1, 0)).isInfinite();
  }

  @Test
  void aCycleIsPeriodicAndNotReversible() {
    Fields chain = Testbed.call("mcmc:chain --matrix [[0,1,0],[0,0,1],[1,0,0]]").fields();
    assertThat(
            List.of(
                chain.get("period"),
                chain.get("irreducible"),
                chain.get("primitive"),
                chain.get("reversible")))
        .containsExactly(3L, true, false, false);
    assertThatThrownBy(() -> Testbed.call("mcmc:perfect --matrix [[0,1],[1,0]]"))
        .hasMessageContaining("periodic");
    assertThatThrownBy(() -> Testbed.call("mcmc:chain --matrix [[0.5,0.4],[1,0]]"))
        .hasMessageContaining("Row 1");
  }

  @Test
  void theMetropolisedKernelHasTheTarget() {
    assertThat(
            Testbed.call(
                    "mcmc:chain --target [1,2,5] --matrix [[0.2,0.7,0.1],[0.3,0.3,0.4],[0.5,0.5,0]]")
                .fields()
                .numbers("stationary"))
        .containsExactly(new double[] {0.125, 0.25, 0.625}, within(1e-15));
  }

  /**
   * The walk's law is geometric with ratio 3 / 7, and the queue with many servers has the law
   * Poisson(3 / 2).
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "--f x==2 --n 50000 --matrix " + SWITCH + "; 0.2",
        "--n 100000 --step 'max(0, x + (u < 0.3 ? 1 : -1))' --draw 'u ~ uniform(0, 1)'; 0.75",
        "--f x==2 --time 20000 --matrix [[-1,1],[3,-3]]; 0.25",
        "--f x^2 --time 20000 --jump 'x + 1 at 3' --jump 'x - 1 at 2 * x'; 3.75"
      })
  void anErgodicAverageIsWithinItsError(String options, double expected) {
    Result<?> path = Testbed.call("mcmc:simulate " + options);
    assertThat(path.number("se")).isLessThan(expected / 20);
    assertThat(path.number("estimate")).isCloseTo(expected, within(4.5 * path.number("se")));
  }

  /** Chains that are run forwards until they meet would always give the first state. */
  @Test
  void couplingFromThePastIsExact() {
    assertThat(
            Testbed.call("mcmc:perfect --n 10000 --matrix [[0.5,0.5],[1,0]]").number("estimate", 0))
        .isCloseTo(2.0 / 3, within(4.5 * 0.00472));
  }

  /**
   * Neighbours in an open row of spins have the mean product tanh J; a periodic pair still has one
   * edge.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "mcmc:perfect --size 1 --width 9 --n 2000",
        "mcmc:field --size 1 --width 9 --n 5000",
        "mcmc:field --size 1 --width 2 --periodic --neighbors 8 --n 20000"
      })
  void aRowOfSpinsHasItsKnownCorrelation(String command) {
    Result<?> field = Testbed.call(command + " --coupling 0.5");
    assertThat(field.number("estimate", "neighbor_product"))
        .isCloseTo(Math.tanh(0.5), within(4.5 * field.number("se", "neighbor_product")));
  }

  /**
   * With 8 neighbours, four sites all touch: I - b A has the eigenvalue 1 - 3 b once, and 1 + b
   * three times.
   */
  @Test
  void aGaussianFieldHasItsKnownVariance() {
    Result<?> field =
        Testbed.call("mcmc:field --model gaussian --size 2 --neighbors 8 --coupling 0.2 --n 20000");
    assertThat(field.number("estimate", "mean_square"))
        .isCloseTo((1 / 0.4 + 3 / 1.2) / 4, within(4.5 * field.number("se", "mean_square")));
    Result<?> spin = Testbed.call("mcmc:field --size 3 --coupling 0 --field 0.4");
    assertThat(spin.number("estimate", "mean"))
        .isCloseTo(Math.tanh(0.4), within(4.5 * spin.number("se", "mean")));
  }
}
