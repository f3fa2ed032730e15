package org.aleator.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aleator.api.numerics.Differentiator;
import org.aleator.api.numerics.Sum;
import org.aleator.api.numerics.Summation;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are closed forms, or worked by hand. */
class CommandsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      sum --x [1,1e100,1,-1e100] | value | 2
      sum --x [1e16,1,1,1,1] --method plain | value | 1e16
      sum --x [1,1e17,-1e17,4,4,16,-15] --method plain | value | 9
      sum --x [1e16,1,1,-1e16] --method sorted | value | 2
      sum --x [1e16,1,1,1,-1e16] --method pairwise | value | 2
      sum --x [134217729,-1] --y [134217727,18014398509481984] | value | -1
      moments --x [1e9,1e9,1e9+3] --method one-pass | variance | 0
      moments --x [1e200,3e200] | sd | 1.4142135623730951e200
      moments --x [1e16,1e16+2] | variance | 2
      moments --x [1e16,1e16+2] --method two-pass | variance | 4
      moments --x [1e16,1e16+2,1e16+2,1e16+2] | variance | 1
      moments --x [1e16,1e16+2,1e16+2,1e16+2] --method welford | variance | 2.5555555555555554
      moments --x [1,7] | condition | 1.6666666666666667
      moments --x [1,7] | count | 2
      sum --x [134217729,-1] --y [134217727,18014398509481984] --method plain | value | 0
      polynomial --coefficients [2,0,-1,4] --at 3 | derivative | 53
      float --f 122.9572-123.1498 --digits 4 --rounding chop | value | -0.2
      float --f 122.9572-123.1498 --digits 4 | value | -0.1
      float --f 1/3*3 --digits 2 --base 3 --rounding chop | value | 1
      float --f 1/3*3 --digits 3 --rounding chop | value | 0.999
      float --f 2.5 --digits 1 --rounding even | value | 2
      float --f 0.1+0.2-0.3 | value | 5.551115123125783e-17
      float --f (exp(x)-1)/x --at x=1e-10 | exact | 1.00000000005
      float --f (1-cos(x))/x^2 --at x=1e-9 | relative_error | 1
      float --f log(x) --at x=2 | condition | 1.4426950408889634
      float --f sin(pi/6)+atan(1)+2^0.5 | exact | 2.6996117257705434
      float --x 0.1 | significand | 1.6
      float | epsilon | 2.220446049250313e-16
      derivative --f x^3 --at 2 | value | 12
      derivative --f x^3 --at x=2 --method forward --step 0.5 | value | 15.25
      derivative --f x^3 --at 2 --method central --step 0.5 | value | 12.25
      derivative --f x^3*y --at x=2,y=3 | value | 36 8
      interpolate --x [0,1,2] --y [0,1,0] --at 0.5 | value | 0.6875
      interpolate --x [2,0,1] --y [0,0,1] --at 0.5 --ends neighbor | value | 0.75
      interpolate --x [0,1,3,4] --y [0,1,27,64] --at [0.5,2] --ends slope --end-values [0,48] | value | 0.125 8
      interpolate --x [1,2,4] --y [1,8,64] --at 3 --ends curvature --end-values [6,24] | value | 27
      interpolate --x [0,1,3,4] --y [0,1,27,64] --at [2,3,5] --method lagrange | value | 8 27 125
      polynomial --coefficients [1,-1e9,1] | roots | 1e9 1e-9
      polynomial --coefficients [1e200,-3e200,2e200] | roots | 2 1
      polynomial --coefficients [1,-2,5] | imaginary | 2 -2
      polynomial --coefficients [0,1,-6,11,-6,0] | roots | 3 2 1 0
      polynomial --coefficients [2,0,-1,4] --at 3 | value | 55
      """)
  void givesTheKnownAnswer(String line, String field, String expected) {
    Result<?> result = Testbed.call("numerics:" + line);
    assertThat(result.status()).isEqualTo(Status.OK);
    double[] wanted = Arrays.stream(expected.split(" ")).mapToDouble(Double::parseDouble).toArray();
    double[] values = result.fields().numbers(field);
    assertThat(values).hasSameSizeAs(wanted);
    for (int i = 0; i < wanted.length; i++) {
      assertThat(values[i]).isCloseTo(wanted[i], within(1e-14 * Math.abs(wanted[i])));
    }
  }

  /** The deviations are -3, -2, -1 and 6. */
  @ParameterizedTest
  @ValueSource(strings = {"corrected-two-pass", "two-pass", "welford", "provisional", "adaptive"})
  void momentsSurviveALargeMean(String method) {
    Result<?> result =
        Testbed.call("numerics:moments --x [1e9+1,1e9+2,1e9+3,1e9+10] --method " + method);
    assertThat(result.number("variance")).isCloseTo(50.0 / 3, within(1e-12));
    assertThat(result.number("skewness")).isCloseTo(45 / Math.pow(12.5, 1.5), within(1e-12));
    assertThat(result.number("kurtosis")).isCloseTo(348.5 / 156.25, within(1e-12));
  }

  /** One value c and n - 1 zeros have the variance c² / n. */
  @Test
  void theAdaptiveShiftLeavesAnOutlier() {
    double[] x = new double[100_000];
    x[0] = Math.PI;
    double exact = Math.PI * Math.PI / x.length;
    assertThat(
            Math.abs(
                Testbed.call("numerics:moments --method adaptive --x", x).number("variance") / exact
                    - 1))
        .isLessThan(1e-11);
    assertThat(
            Math.abs(
                Testbed.call("numerics:moments --method provisional --x", x).number("variance")
                        / exact
                    - 1))
        .isGreaterThan(1e-10);
  }

  @Property(tries = 30, seed = "1")
  void theErrorBoundsHold(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] x = random.doubles(200, -1, 1).map(u -> Math.scalb(u, random.nextInt(60))).toArray();
    BigDecimal exact =
        Arrays.stream(x).mapToObj(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add);
    for (String method : List.of("compensated", "plain", "sorted", "pairwise")) {
      Sum sum = Testbed.run(run -> run.use(Summation.class, method).sum(x, run)).answer();
      assertThat(exact.subtract(new BigDecimal(sum.value())).abs().doubleValue())
          .isLessThanOrEqualTo(sum.error());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "exp(x), 1, richardson, 1e-12",
    "log(x), 1e-5, richardson, 1e-10",
    "sin(x), 1e4, richardson, 1e-9",
    "exp(-x^2*1e6), 1e-3, richardson, 1e-10",
    "exp(x), 1, forward --shrink, 2e-6",
    "exp(x), 1, central, 1e-10"
  })
  void differencesAgreeWithTheChainRule(String f, double at, String method, double tolerance) {
    String line = "numerics:derivative --f " + f + " --at " + at;
    double exact = Testbed.call(line).number("value");
    Result<?> result = Testbed.call(line + " --method " + method);
    assertThat(result.number("value"))
        .isCloseTo(exact, within(tolerance * Math.abs(exact)))
        .isCloseTo(exact, within(3 * result.number("error")));
  }

  @Test
  void saysWhatIsWrong() {
    assertThat(Testbed.call("numerics:float --f 1/(1.0001-1) --digits 3").status())
        .isEqualTo(Status.UNDEFINED);
    assertThat(Testbed.call("numerics:derivative --f log(x) --at -1").status())
        .isEqualTo(Status.UNDEFINED);
    assertThat(Testbed.call("numerics:polynomial --coefficients [1,-3,3,-1]").warnings().get(0))
        .contains("multiple");
    assertThat(Testbed.call("numerics:moments --x [5]").fields().get("sd")).isNull();
    assertThatThrownBy(() -> Testbed.call("numerics:interpolate --x [1,1] --y [1,2] --at 1"))
        .hasMessageContaining("distinct");
    assertThatThrownBy(() -> Testbed.call("numerics:sum --x [1,inf]"))
        .hasMessageContaining("finite");
    assertThatThrownBy(
            () -> Testbed.run(run -> run.use(Differentiator.class).at(Math::sin, 1, run)))
        .hasMessageContaining("no derivative");
  }

  @Test
  void richardsonFindsTheScaleOfAFunctionAtATimestamp() {
    assertThat(
            Testbed.call("numerics:derivative --f sin(x) --at 1.7e9 --method richardson")
                .number("value"))
        .isCloseTo(Math.cos(1.7e9), within(1e-5));
  }
}
