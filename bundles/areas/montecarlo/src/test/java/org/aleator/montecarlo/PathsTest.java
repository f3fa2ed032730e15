package org.aleator.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Options whose path matters, on two dates, where one integral gives the price. */
class PathsTest {
  private static final String MARKET =
      "montecarlo:option --spot 100 --rate 0.05 --maturity 1 --steps 2 --n 1000000 ";

  /** scipy.integrate.quad, over the first step, of the Black-Scholes price for the second. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--volatility 0.2 --strike 100 --type barrier --barrier 98 | 9.450614273",
        "--volatility 0.2 --type lookback | 11.876747457",
        "--volatility 0.2 --strike 100 --garch [0.002,0.9,0.1] | 9.740759812",
        "--volatility 0.2*(100/S)^3 --strike 100 | 10.865299807"
      })
  void theFirstDateCounts(String options, double price) {
    MeanTest.assertNear(Testbed.call(MARKET + options), price);
  }

  /** A control that is the payoff itself leaves no error. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--payoff S --control underlying | 100",
        "--control constant-volatility | 10.450583572",
        "--type geometric-asian --control geometric-asian | 7.943359"
      })
  void eachControlIsWhatItsNameSays(String options, double price) {
    assertThat(
            Testbed.call(
                    MARKET.replace("1000000", "1000")
                        + "--volatility 0.2 --strike 100 --method control "
                        + options)
                .number("estimate"))
        .isCloseTo(price, within(1e-5));
  }

  /** For exponential claims Lundberg's root is 1 - 1/1.2. */
  @Test
  void siegmundTiltsByLundbergsRoot() {
    String line =
        "montecarlo:ruin --arrival-rate 1 --premium 1.2 --n 2000 --claims exponential(1) --reserve 10";
    assertThat(Testbed.call(line).number("theta")).isCloseTo(1 / 6.0, within(1e-12));
    // One claim ruins with the chance exp(-10) / 2.2, which 2,000 paths all but surely miss.
    assertThat(Testbed.call(line + " --method truncated --horizon 1").number("estimate"))
        .isLessThan(0.002);
  }
}
