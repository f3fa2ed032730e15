package org.aleator.em;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.em.Expectation;
import org.aleator.api.em.LatentModel;
import org.aleator.api.function.VectorFunction;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On the linkage counts, whose estimate and information have closed forms. */
class DriverTest {
  private static final double T = (15 + Math.sqrt(53809)) / 394;
  private static final double SE =
      1 / Math.sqrt(125 / Math.pow(2 + T, 2) + 38 / Math.pow(1 - T, 2) + 34 / (T * T));
  private static final String START =
      "em:run --seed 1 --start t=0.5 --loglik 125*log(2+t)+38*log(1-t)+34*log(t) ";
  private static final String E = "--e-step z=125*t/(2+t) ";
  private static final String M = "--m-step t=(z+34)/(z+72) ";
  private static final String Q = "--q (z+34)*log(t)+38*log(1-t) ";
  private static final String DRAW = "--draw z~binomial(125,t/(2+t)) ";

  @ParameterizedTest
  @ValueSource(
      strings = {
        M,
        Q,
        Q + "--method ecm",
        Q + "--method generalized",
        M + "--method squarem",
        Q + "--method mm",
        M + "--starts 5",
        M + Q + "--stop q",
        M + "--stop likelihood"
      })
  void findsTheMaximum(String options) {
    Result<?> fit = Testbed.call(START + E + options);
    assertThat(fit.status()).isEqualTo(Status.OK);
    assertThat(fit.number("estimate", "t")).isCloseTo(T, within(1e-6));
  }

  @Test
  void theMethodsTakeTheirOwnSteps() {
    String once = START + E + Q + "--max-iterations 1 --method ";
    assertThat(Testbed.call(once + "em").fields().number("estimate", "t"))
        .isCloseTo(59.0 / 97, within(1e-8));
    // Newton's step on a quartic goes a third of the way. Its curvature is a difference over about
    // 0.003, whose square bounds the error.
    assertThat(
            Testbed.call("em:run --start a=0 --q -(a-1)^4 --max-iterations 1 --method generalized")
                .fields()
                .number("estimate", "a"))
        .isCloseTo(1.0 / 3, within(1e-5));
    assertThat(Testbed.call(once + "squarem").fields().number("estimate", "t"))
        .isCloseTo(T, within(1e-4));
    String bowl = "em:run --start a=0,b=0 --q -(a-1)^2-(a-b)^2 --max-iterations 1 --method ";
    assertThat(Testbed.call(bowl + "ecm").fields().number("estimate", "b"))
        .isCloseTo(0.5, within(1e-8));
    assertThat(Testbed.call(bowl + "em").fields().number("estimate", "b"))
        .isCloseTo(1, within(1e-8));
    assertThat(Testbed.call(START + E + M + "--q 1000*t --method mm").warnings().toString())
        .contains("not a minoriser");
  }

  /** An E-step of 1,000 draws moves t by 0.0003 in standard deviation. */
  @Test
  void simulatesTheExpectation() {
    assertThat(Testbed.call(START + DRAW + M + "--method monte-carlo").number("estimate", "t"))
        .isCloseTo(T, within(1e-3));
    assertThatThrownBy(() -> Testbed.call(START + DRAW + M)).hasMessageContaining("monte-carlo");
  }

  @ParameterizedTest
  @CsvSource({"oakes,0.001", "supplemented,0.001", "numerical,0.001", "louis,0.3"})
  void findsTheError(String way, double percent) {
    assertThat(Testbed.call(START + E + M + Q + DRAW + "--se " + way).number("se", "t"))
        .isCloseTo(SE, withinPercentage(percent));
  }

  /**
   * The mean square of N(1, 2) is 5, with the standard error sqrt(48 / n); its squared mean is 1.
   */
  @Test
  void averagesAStatisticOfTheDraws() {
    assertThat(
            Testbed.call(
                    "em:run --start v=2 --draw z~normal(1,v) --statistic s=z^2 --m-step v=s --method monte-carlo --draws 20000 --max-iterations 1")
                .fields()
                .number("estimate", "v"))
        .isCloseTo(5, within(4.5 * Math.sqrt(48.0 / 20000)));
  }

  @Test
  void reportsAFall() {
    Result<?> fit = Testbed.call(START + E + "--m-step t=t/2");
    assertThat(fit.status()).isEqualTo(Status.FAILED);
    assertThat(fit.warnings().get(0)).contains("fell");
  }

  /** For a mean the bootstrap error is the root of 82.5 / 100; 200 replicates give it to 5%. */
  @Test
  void resamplesRows() {
    Table data = Table.of(Column.of("y", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10));
    String mean =
        "em:run --seed 1 --start m=0 --e-step r=y-m --m-step m=m+mean(r) --loglik -(y-m)^2/2 --se ";
    assertThat(Testbed.call(mean + "bootstrap --data", data).number("se", "m"))
        .isCloseTo(Math.sqrt(0.825), withinPercentage(20));
    assertThat(Testbed.call(mean + "empirical --data", data).number("se", "m"))
        .isCloseTo(1 / Math.sqrt(82.5), within(1e-8));
  }

  /**
   * Two points at distance 1 from their centre have the t scale 1, whatever the degrees of freedom.
   */
  @Test
  void runsAnInstalledModel() {
    assertThat(
            Testbed.call("em:run --model student-t --data", Table.of(Column.of("x", 2, 4)))
                .number("estimate", "scale"))
        .isCloseTo(1, within(1e-8));
  }

  @Test
  void runsAnExponentialFamilyFromJava() {
    LatentModel model =
        new LatentModel() {
          @Override
          public List<String> names() {
            return List.of("t");
          }

          @Override
          public double[] start(int attempt, Run run) {
            return new double[] {0.5};
          }

          @Override
          public Expectation expect(double[] t, Run run) {
            return Expectation.ofStatistics(
                Double.NaN,
                new double[] {34 + 125 * t[0] / (2 + t[0])},
                VectorFunction.of(1, (u, out) -> out[0] = Math.log(u[0])),
                u -> -38 * Math.log(1 - u[0]));
          }
        };
    assertThat(Testbed.call("em:run --model", model).number("estimate", "t"))
        .isCloseTo(T, within(1e-7));
  }
}
