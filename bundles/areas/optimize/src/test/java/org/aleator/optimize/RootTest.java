package org.aleator.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RootTest {
  private static Result<?> root(String options) {
    return Testbed.call("optimize:root " + options);
  }

  /**
   * Wallis's cubic, whose root is 2.0945514815423265 (scipy.optimize.brentq). Each method is known
   * by its order.
   */
  @ParameterizedTest
  @CsvSource({
    "bisection, 0.7, 1.3",
    "regula-falsi, 0.9, 1.1",
    "illinois, 1.1, 2.2",
    "brent, 1.2, 2.6",
    "newton, 1.8, 2.2",
    "secant, 1.4, 1.8",
    "muller, 1.5, 2.2",
    "fixed-point, 0.9, 1.1",
    "broyden, 1.4, 1.8"
  })
  void eachMethodConvergesAtItsOrder(String method, double least, double most) {
    Result<?> result = root("--f x^3-2*x-5 --start x=3 --lower 1 --upper 4 --method " + method);
    assertThat(result.status()).isEqualTo(Status.OK);
    assertThat(result.number("estimate", "x")).isCloseTo(2.0945514815423265, within(1e-11));
    assertThat(result.number("order")).isBetween(least, most);
    assertThat(result.number("multiplicity")).isEqualTo(1);
  }

  /** The first iterates on x^2 - 2, worked by hand. */
  @ParameterizedTest
  @CsvSource({
    "bisection, 1, 1.5",
    "regula-falsi, 3, 1.411764705882353",
    "illinois, 3, 1.4230769230769231",
    "newton, 2, 1.4166666666666667",
    "broyden, 2, 1.4",
    "muller, 1, 1.4142135623731",
    "fixed-point --scale -0.25, 2, 1.359375"
  })
  void iteratesAreTheTextbooks(String method, int step, double x) {
    assertThat(
            root("--f x^2-2 --start x=1 --lower 1 --upper 2 --method " + method)
                .number("iterates", "x", step))
        .isCloseTo(x, within(1e-11));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "newton",
        "secant",
        "broyden",
        "powell-hybrid",
        "fixed-point",
        "gauss-seidel",
        "fixed-point --scale [[-0.2,0],[0,-0.2]]"
      })
  void solvesASystem(String method) {
    Result<?> result =
        root(
            "--f '4*x + y^2 = 8' --f 'sin(x - 1) + 5*y == 10' --start x=0.5,y=1.5 --method "
                + method);
    assertThat(result.status()).isEqualTo(Status.OK);
    assertThat(result.fields().numbers("estimate"))
        .containsExactly(new double[] {1, 2}, within(1e-9));
  }

  @Test
  void dampingByTheMultiplicityRestoresTheOrder() {
    Result<?> plain = root("--f (x-1)^3*exp(x) --start x=2");
    assertThat(plain.number("multiplicity")).isEqualTo(3);
    assertThat(root("--f (x-1)^3*exp(x) --start x=2 --damping 3").number("iterations"))
        .isLessThan(plain.number("iterations") / 5);
  }

  @ParameterizedTest
  @CsvSource({"absolute, 11", "relative, 10", "residual, 7"})
  void theStoppingRuleCounts(String rule, int steps) {
    assertThat(
            root("--f x^2-2 --lower 1 --upper 2 --method bisection --tolerance 0.0009 --stop "
                    + rule)
                .number("iterations"))
        .isEqualTo(steps);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tan(x) --lower 1 --upper 2 | pole",
        "1/x --lower -1 --upper 2 | pole",
        "1/(x-0.3) --lower 0 --upper 1 --method bisection | pole",
        "x^2+1 --lower -1 --upper 2 | no sign change",
        "(x>0.3)-0.01 --lower 0 --upper 1 | jump",
        "sqrt(-1-x^2) --start x=1 | NaN",
        "x^2+1 --start x=0.3 | root",
        "exp(-x) --start x=1 | root",
        "x^2+1 --start x=0.3 --method muller | root",
        "x^2+1e-6 --start x=1 --method secant | not"
      })
  void neverReportsAFalseRoot(String options, String reason) {
    Result<?> result = root("--f " + options);
    assertThat(result.status()).isNotEqualTo(Status.OK);
    assertThat(result.warnings().get(0)).contains(reason);
  }

  @ParameterizedTest
  @CsvSource({
    "log(x)-1 --start x=20, 2.718281828459045",
    "atan(x-1) --start x=30, 1",
    "log(x)+10 --start x=1 --method brent, 4.5399929762484854e-5",
    "1e-200*(x-3) --lower 0 --upper 1e9, 3",
    "x-1e-12 --lower -1 --upper 1, 1e-12",
    "cbrt(x-2) --lower 0 --upper 5, 2"
  })
  void stepsBackAndIgnoresScale(String options, double x) {
    Result<?> result = root("--f " + options);
    assertThat(result.status()).isEqualTo(Status.OK);
    assertThat(result.number("estimate", "x")).isCloseTo(x, withinPercentage(1e-3));
  }
}
