package org.aleator.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.aleator.api.InputException;
import org.aleator.api.function.UnivariateFunction;
import org.aleator.api.optimize.RootFinder;
import org.aleator.api.optimize.RootProblem;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The steps of the root finders, against their formulas. */
class RootStepsTest {
  private static Result<?> root(String options) {
    return Testbed.call("optimize:root " + options);
  }

  private static double[] tried(
      String method, DoubleUnaryOperator f, Function<UnivariateFunction, RootProblem> problem) {
    DoubleStream.Builder points = DoubleStream.builder();
    UnivariateFunction watched =
        x -> {
          points.add(x);
          return f.applyAsDouble(x);
        };
    Testbed.run(run -> run.use(RootFinder.class, method).solve(problem.apply(watched), run));
    return points.build().toArray();
  }

  /**
   * The evaluations of scipy.optimize.brentq at the same tolerance. Two more go to check the end.
   */
  @ParameterizedTest
  @CsvSource({
    "x^3-2*x-5, 1, 4, 12",
    "exp(x)-10, 0, 20, 15",
    "(x-1)^9, 0, 3, 127",
    "atan(50*(x-0.3)), -1, 5, 14"
  })
  void brentWorksNoHarderThanSciPy(String f, double lower, double upper, int evaluations) {
    Result<?> found = root("--f " + f + " --lower " + lower + " --upper " + upper);
    assertThat(found.status()).isEqualTo(Status.OK);
    assertThat(found.number("evaluations")).isLessThanOrEqualTo(1.2 * (evaluations + 2));
  }

  /** Here x is a quadratic in f, so after one secant step the inverse quadratic one is exact. */
  @Test
  void brentInterpolatesInversely() {
    assertThat(
            Arrays.copyOf(
                tried("brent", x -> Math.sqrt(x) - 1.6, f -> RootProblem.between(f, 1, 4)), 4))
        .containsExactly(new double[] {1, 4, 2.8, 2.56}, within(1e-14));
  }

  /**
   * Beside a jump the secant creeps a thousandth of the way, so every third step is a bisection.
   */
  @Test
  void brentBisectsWhenItsStepsDoNotHalve() {
    double[] x = tried("brent", at -> at < 0.9 ? -1 : 1e-3, f -> RootProblem.between(f, 0, 1));
    assertThat(x[3]).isCloseTo(1 / 1.001 / 1.001, within(1e-14));
    assertThat(x[4]).isCloseTo(x[3] / 2, within(1e-14));
    assertThat(x[6]).isCloseTo(x[4] + x[4] / 1.001 / 1.001, within(1e-14));
    assertThat(x[7]).isCloseTo((x[4] + x[6]) / 2, within(1e-14));
  }

  /**
   * Its fifth step, from 41/29 to 140/99, is the first under a thousandth; the bracket stays wide.
   */
  @Test
  void regulaFalsiStopsOnItsStep() {
    assertThat(
            root("--f x^2-2 --lower 1 --upper 2 --method regula-falsi --tolerance 1e-3")
                .number("iterations"))
        .isEqualTo(5);
  }

  /** A root found roughly, near 0 or far from it, is still told from a jump. */
  @ParameterizedTest
  @CsvSource({"x-1e-7, absolute", "x-1e6, guarded", "x+1e6, relative"})
  void aLooseToleranceStillGivesARoot(String f, String rule) {
    assertThat(
            root("--f "
                    + f
                    + " --lower -3e6 --upper 2e6 --method bisection --tolerance 1e-4 --stop "
                    + rule)
                .status())
        .isEqualTo(Status.OK);
  }

  @Test
  void aBracketIsSoughtByDoublingOnBothSides() {
    assertThat(Arrays.copyOf(tried("bisection", x -> x + 1.95, f -> RootProblem.near(f, -1.9)), 4))
        .containsExactly(new double[] {-1.9, -1.86, -1.94, -1.78}, within(1e-14));
  }

  @Test
  void theSecantGoesThroughTheLastTwoPoints() {
    double[] x = tried("secant", at -> at * at - 2, f -> RootProblem.near(f, 1.9));
    assertThat(x[1]).isCloseTo(1.9002, within(1e-15));
    assertThat(x[2]).isCloseTo((x[0] * x[1] + 2) / (x[0] + x[1]), within(1e-10));
    assertThat(x[3]).isCloseTo((x[0] * x[2] + 2) / (x[0] + x[2]), within(1e-14));
  }

  /** 3 x^2 + 1 has no zero, so Muller's step goes to its vertex. */
  @Test
  void mullerTakesTheVertexOfAParabolaWithNoZero() {
    assertThat(Arrays.copyOf(tried("muller", x -> 3 * x * x + 1, f -> RootProblem.near(f, 0.9)), 4))
        .containsExactly(new double[] {0.9, 0.92, 0.91, 0}, within(1e-10));
  }

  /**
   * From (0, 0) on 4x + y = 6 and x + 2y = 5. A plane through three points is exact; Gauss-Seidel
   * solves for x and then for y; a damped or scaled step goes part of the way.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "secant | 1 | 2",
        "gauss-seidel | 1.5 | 1.75",
        "newton --damping 0.5 | 0.5 | 1",
        "fixed-point --scale -0.1 | 0.6 | 0.5",
        "fixed-point --scale [[-0.2,0.1],[0,-0.4]] | 0.7 | 2"
      })
  void firstStepsOnALinearSystem(String method, double x, double y) {
    Result<?> found = root("--f 4*x+y=6 --f x+2*y=5 --start x=0,y=0 --method " + method);
    assertThat(found.number("iterates", "x", 1)).isCloseTo(x, within(1e-9));
    assertThat(found.number("iterates", "y", 1)).isCloseTo(y, within(1e-9));
    assertThat(found.number("iterates", "residual", 0)).isEqualTo(6);
  }

  /** Newton's step on atan from 2 is -5 atan 2, which overshoots; half of it does not. */
  @ParameterizedTest
  @CsvSource({"true, 2.5", "false, 5"})
  void newtonBacktracksIfAsked(boolean backtrack, double factor) {
    assertThat(root("--f atan(x) --start x=2 --backtrack " + backtrack).number("iterates", "x", 1))
        .isCloseTo(2 - factor * Math.atan(2), within(1e-14));
  }

  @Test
  void aRootAtAnEndNeedsNoStep() {
    Result<?> found = root("--f x-1 --lower 1 --upper 2");
    assertThat(found.status()).isEqualTo(Status.OK);
    assertThat(found.number("iterations")).isZero();
    assertThat(found.number("evaluations")).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "log(x) --lower -1 --upper 2 | NaN at -1.0",
        "log(-x) --lower -2 --upper 1 | NaN at 1.0",
        "x+0*sqrt(x^2-0.25) --lower -1 --upper 1 | inside the bracket",
        "x^2-1 --start x=0 | slope is zero",
        "1+0*x --start x=0 --method secant | level",
        "x^2-4 --start x=-1 --lower -1.5 --upper 3 --method newton | left the bracket",
        "(x>1)*(x-1) --start x=0 | zero all round",
        "x^2+1 --f y-1 --start x=1,y=0 --method gauss-seidel | Equation 1 could not be solved for variable 1",
        "1e-20*((x>0.3)-0.4) --lower 0 --upper 1 | jump",
        "(x>0.3)-0.4 --lower 0 --upper 1 | jump"
      })
  void eachFailureHasItsReason(String options, String reason) {
    Result<?> result = root("--f " + options);
    assertThat(result.status()).isNotEqualTo(Status.OK);
    assertThat(result.warnings().get(0)).contains(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "muller | one equation",
        "bisection | one equation",
        "fixed-point --scale [[1,2]] | 2 x 2"
      })
  void whatDoesNotFitASystemIsRefused(String method, String message) {
    assertThatThrownBy(() -> root("--f x --f y --start x=1,y=1 --method " + method))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
