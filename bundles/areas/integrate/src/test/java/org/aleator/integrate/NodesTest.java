package org.aleator.integrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.aleator.api.function.UnivariateFunction;
import org.aleator.api.integrate.Integral;
import org.aleator.api.integrate.IntegralValue;
import org.aleator.api.integrate.Integrator;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Result;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each refining method is known by where it looks, and by the error that its theory gives. */
class NodesTest {
  private static Result<?> quad(String options) {
    return Testbed.call("integrate:quad --lower 0 --upper 1 " + options);
  }

  /** At t = 1 the map (1 + tanh(pi/2 sinh t)) / 2 gives 0.97568398203637. */
  @Test
  void tanhSinhCrowdsItsNodesToTheEnds() {
    List<Double> nodes = new ArrayList<>();
    UnivariateFunction f =
        x -> {
          nodes.add(x);
          return 1 / Math.sqrt(x);
        };
    IntegralValue found =
        Testbed.run(
                run -> run.use(Integrator.class, "tanh-sinh").integrate(Integral.of(f, 0, 1), run))
            .answer();
    assertThat(found.value()).isCloseTo(2, within(1e-14));
    assertThat(nodes)
        .hasSizeLessThan(200)
        .anyMatch(x -> Math.abs(x - 0.97568398203637) < 1e-13)
        .anyMatch(x -> x < 1e-200);
  }

  /** Simpson's rule with the step h is too high on x^4 by 2 h^4 / 15. There are 17 first panels. */
  @Test
  void adaptiveSimpsonHasSimpsonsErrorAndRefinesOnlyWhereItMust() {
    assertThat(quad("--f x^4 --method adaptive-simpson --tolerance 1e-3").number("value") - 0.2)
        .isCloseTo(2 / 15.0 / Math.pow(68, 4), withinPercentage(1e-3));
    Result<?> kink = quad("--f abs(x-0.3) --method adaptive-simpson");
    assertThat(kink.number("value")).isCloseTo(0.29, within(1e-10));
    assertThat(kink.number("evaluations")).isLessThan(1000);
  }

  /** On x^4 the trapezoid sums are 1/2, 9/32 and 113/512; then come Simpson's and Boole's. */
  @Test
  void rombergShowsItsTable() {
    Fields found = quad("--f x^4 --method romberg --rows 3").fields();
    assertThat(found.numbers("table", 1))
        .containsExactly(new double[] {9 / 32.0, 5 / 24.0}, within(1e-15));
    assertThat(found.numbers("table", 2))
        .containsExactly(new double[] {113 / 512.0, 77 / 384.0, 0.2}, within(1e-15));
  }

  /** Halving the panels divides the error on exp(x) by 2 to the order. */
  @ParameterizedTest
  @CsvSource({
    "riemann --side right, 1",
    "riemann --richardson, 2",
    "trapezoid --richardson, 4",
    "central-cubic, 4",
    "simpson-38 --richardson, 6",
    "newton-cotes --degree 4, 6",
    "gauss-legendre --n 2, 4"
  })
  void fixedRulesHaveTheirOrder(String method, double order) {
    String line = "--f exp(4*x) --method " + method + " --panels ";
    double exact = Math.expm1(4) / 4;
    double ratio =
        (quad(line + 24).number("value") - exact) / (quad(line + 48).number("value") - exact);
    assertThat(Math.log(ratio) / Math.log(2)).isCloseTo(order, within(0.05));
  }

  /** Genz and Malik's rule has 17 points in the plane, and is exact to degree 7 but no further. */
  @Test
  void boxesHaveDegreeSeven() {
    String line =
        "integrate:cubature --method adaptive --lower 0 --upper 1 --max-evaluations 17 --f ";
    Result<?> seventh = Testbed.call(line + "x^4*y^3");
    assertThat(seventh.number("evaluations")).isEqualTo(17);
    assertThat(seventh.number("value")).isCloseTo(1 / 20.0, within(1e-15));
    assertThat(Testbed.call(line + "x^4*y^4").number("value")).isNotCloseTo(1 / 25.0, within(1e-8));
  }

  /** Plain sampling would leave an error of 3.63 x 0.22 / 256 = 3e-3. */
  @Test
  void quasiRandomPointsBeatRandomOnes() {
    Result<?> found =
        Testbed.call("integrate:cubature --method rqmc --lower 0 --upper 1 --n 65536 --f x*y");
    assertThat(found.number("evaluations")).isEqualTo(65536);
    assertThat(found.number("error")).isLessThan(3e-5);
    assertThat(found.number("value")).isCloseTo(0.25, within(found.number("error")));
  }
}
