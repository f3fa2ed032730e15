package org.aleator.optimize.descent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.optimize.LineSearch;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.optimize.iteration.Objective;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The points that a search tries along the line of one variable, worked by hand. */
class LineSearchTest {
  private final List<Double> tried = new ArrayList<>();

  /**
   * Searches from a start along d, which is the first step, and gives the point that it accepts.
   */
  private double search(String formula, double start, double d, String rule, double slopeShare) {
    return Testbed.run(
            run -> {
              MultivariateFunction f =
                  run.use(Language.class)
                      .formula(formula, Scope.empty(), run)
                      .function(List.of("x"));
              MultivariateFunction watched =
                  MultivariateFunction.withGradient(
                      (x, gradient) -> {
                        tried.add(x[0]);
                        return f.gradient(x, gradient);
                      });
              Objective objective =
                  new Objective(
                      MinimizationProblem.of(watched, start)
                          .within(new double[] {-1e12}, new double[] {100}),
                      Stopping.of(0, 1),
                      run);
              Objective.At from = objective.at(new double[] {start});
              tried.clear();
              return new DescentLine(objective, run.use(LineSearch.class, rule), slopeShare)
                  .along(from, new double[] {d}, true)
                  .x()[0];
            })
        .answer();
  }

  /**
   * The last point is the one accepted. Cubic interpolation is exact on a cubic, from either side.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(x-1)^2 | 0.5 | wolfe | 0.9 | 0.5",
        "(x-1)^2 | 0.5 | wolfe | 0.5 | 0.5",
        "(x-1)^2 | 0.5 | exact | 0.9 | 0.5 2 1",
        "(x-1)^2 | 0.015625 | wolfe | 0.9 | 0.015625 0.0625 0.25",
        "x^3-3*x | 3 | wolfe | 0.9 | 3 1",
        "x^3-3*x | 1.5 | wolfe | 0.1 | 1.5 1",
        "x^3-3*x | 0.4 | wolfe | 0.1 | 0.4 1.6 1",
        "(x-1)^2 | 80 | wolfe | 0.1 | 80 1.6 1",
        "(x-1)^2 | 1.9999 | wolfe | 1 | 1.9999 1",
        "(x-1)^2 | 1.999 | wolfe | 1 | 1.999",
        "(x-1)^2+0*log(5-x) | 10 | wolfe | 0.9 | 10 1",
        "(x-1)^2+0*log(1.5-x) | 0.4 | wolfe | 0.1 | 0.4 1.6 1",
        "(x-1)^2 | 12 | halving | 0.9 | 12 6 3 1.5",
        "(x-1)^2 | 1.9999 | halving | 0.9 | 1.9999 0.99995",
        "(x-1)^2 | 1.999 | halving | 0.9 | 1.999",
        "-x | 10 | wolfe | 0.9 | 10 40 100",
        "(x+1e6)^2 | -1e9 | wolfe | 0.9 | -1e6",
        "-exp(100*x) | 6 | wolfe | 0.9 | 6"
      })
  void triesTheExpectedPoints(
      String formula, double d, String rule, double slopeShare, String points) {
    double[] expected = Stream.of(points.split(" ")).mapToDouble(Double::parseDouble).toArray();
    assertThat(search(formula, 0, d, rule, slopeShare))
        .isCloseTo(expected[expected.length - 1], within(1e-9));
    assertThat(tried.stream().mapToDouble(x -> x).toArray())
        .containsExactly(expected, within(1e-9));
  }

  /** The values differ only by rounding, so the slope alone must find the minimum. */
  @Test
  void theSlopeDecidesWhereValuesCannot() {
    assertThat(search("1e20+(x-1)^2", 0, 3, "wolfe", 0.1)).isCloseTo(1, within(0.1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"wolfe", "halving", "exact"})
  void withNoLowerPointItStays(String rule) {
    assertThat(search("(x>1)-x/1e3", 1, 1, rule, 0.9)).isEqualTo(1);
    assertThat(tried).hasSizeLessThan(60);
  }
}
