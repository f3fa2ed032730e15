package org.aleator.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MinimumTest {
  private static final String ROSENBROCK = "--f (1-x)^2+100*(y-x^2)^2 --start x=-1.2,y=1 ";
  private static final String QUADRATIC = "--f (x^2+10*y^2)/2 --start x=10,y=1 ";

  private static Result<?> minimize(String options, Object... more) {
    return Testbed.call("optimize:minimize " + options, more);
  }

  private static void assertAt(Result<?> result, double tolerance, double... x) {
    assertThat(result.status()).as("%s", result).isEqualTo(Status.OK);
    assertThat(result.fields().numbers("estimate")).containsExactly(x, within(tolerance));
  }

  /** The problems of More, Garbow and Hillstrom (1981), with their published minima. */
  @ParameterizedTest
  @org.junit.jupiter.params.provider.CsvFileSource(
      resources = "/more-garbow-hillstrom.tsv",
      delimiter = '\t')
  void theDefaultSolvesTheStandardProblems(
      String name, String start, double least, String formula, String constants) {
    Result<?> result =
        minimize(
            "--f", formula, "--start", start, "--let", constants == null ? "none=0" : constants);
    assertThat(result.status()).as("%s: %s", name, result).isEqualTo(Status.OK);
    assertThat(result.number("value")).as(name).isLessThanOrEqualTo(least * (1 + 1e-5) + 1e-14);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lbfgs",
        "bfgs",
        "bfgs --phi 0.5",
        "bfgs --line-search halving",
        "dfp",
        "sr1",
        "newton",
        "discrete-newton",
        "levenberg-marquardt",
        "conjugate-gradient",
        "steepest-descent",
        "coordinate-descent",
        "nelder-mead",
        "heavy-ball",
        "nesterov",
        "gradient-descent"
      })
  void localMethodsSolveRosenbrock(String method) {
    Result<?> result = minimize(ROSENBROCK + "--method " + method);
    assertAt(result, 1e-4, 1, 1);
    assertThat(result.fields().get("point")).isEqualTo("minimum");
  }

  @Test
  void noTwoMethodsTakeOnePath() {
    Result<?> race =
        minimize(
            ROSENBROCK
                + "--max-iterations 8 --method lbfgs,bfgs,dfp,sr1,newton,discrete-newton,levenberg-marquardt,conjugate-gradient,steepest-descent,coordinate-descent,nelder-mead,heavy-ball,nesterov,gradient-descent");
    assertThat(
            ((Fields) race.fields().get("methods"))
                .asMap().values().stream().map(row -> ((Fields) row).number("value")))
        .hasSize(14)
        .doesNotHaveDuplicates();
  }

  /**
   * On this quadratic, exact steepest descent shrinks x by 9/11 a step, and conjugate methods end
   * in two.
   */
  @ParameterizedTest
  @CsvSource({
    "steepest-descent --line-search exact, 2, 6.694214876033058",
    "conjugate-gradient --line-search exact, 2, 0",
    "bfgs --line-search exact, 2, 0",
    "dfp --line-search exact, 2, 0",
    "newton, 1, 0",
    "gradient-descent --step 0.1, 2, 8.1",
    "gradient-descent --step 0.1 --schedule harmonic, 2, 8.55",
    "heavy-ball --step 0.1 --momentum 0.5, 2, 7.6",
    "nesterov --step 0.1 --momentum 0.5, 2, 7.65",
    "subgradient --step 1, 1, 9.292893218813452"
  })
  void iteratesAreTheTextbooks(String method, int step, double x) {
    assertThat(minimize(QUADRATIC + "--method " + method).number("iterates", "x", step))
        .isCloseTo(x, within(1e-7));
  }

  @Test
  void parabolasBeatGoldenSections() {
    Result<?> golden = minimize("--f x-log(x) --lower 0 --upper 7 --method golden-section");
    Result<?> brent = minimize("--f x-log(x) --lower 0 --upper 7 --method brent");
    assertAt(golden, 1e-7, 1);
    assertAt(brent, 1e-7, 1);
    assertThat(brent.number("evaluations")).isLessThan(0.8 * golden.number("evaluations"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x-log(x) --start x=300 | 1",
        "x*log(x) --start x=9 --method newton | 0.36787944117",
        "1e-12*(x-5)^2 --start x=1 | 5",
        "1e12+(x-5)^2 --start x=1 | 5",
        "abs(x-2) --start x=-7 | 2",
        "x^4 --start x=0 | 0",
        "sqrt(x) --start x=3 --lower 0 | 0",
        "(x+1)^2 --lower 0 --upper 3 --method brent | 0",
        "(x-40)^2 --start x=1 --method brent | 40",
        "(x+40)^2 --start x=1 --method golden-section | -40",
        "-x --lower 0 --upper 3 --method nelder-mead | 3"
      })
  void copesWithDomainsScalesKinksAndBounds(String options, double x) {
    assertAt(minimize("--f " + options), 1e-6, x);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lbfgs",
        "bfgs",
        "newton",
        "levenberg-marquardt",
        "conjugate-gradient",
        "nelder-mead"
      })
  void keepsToBounds(String method) {
    assertAt(minimize(ROSENBROCK + "--upper x=0.5 --method " + method), 1e-6, 0.5, 0.25);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sqrt(-1-x^2) --start x=1 | NaN",
        "x --start x=1 | unbounded",
        "-x^2+y^2 --start x=1,y=1 | unbounded",
        "x+y --start x=1,y=1 --method nelder-mead | unbounded",
        "x^3 --start x=0 | saddle",
        "x^2-y^2 --start x=1,y=0 | saddle",
        "x*y --start x=0,y=0 | saddle",
        "-x^2 --start x=0 | opposite",
        "log(x) --start x=1 | unbounded",
        "exp(-x) --start x=1 | infinity",
        "-log(x) --start x=1 | unbounded",
        "x --start x=1 --method random-walk | unbounded",
        "x^2 --start x=1 --method gradient-descent --step 1.5 | diverged",
        "(1-x)^2+100*(y-x^2)^2 --start x=-1.2,y=1 --max-iterations 3 | 3 iterations",
        "sqrt(-1-x^2) --lower 0 --upper 1 --method annealing | NaN",
        "x --start x=0 --subject-to x>=2 --subject-to x<=1 | infeasible",
        "x --start x=0 --subject-to x^2<=-1 --method barrier | infeasible",
        "x --start x=0 --subject-to x<=1 | unbounded"
      })
  void neverReportsAFalseMinimum(String options, String reason) {
    Result<?> result = minimize("--f " + options);
    assertThat(result.status()).as("%s", result).isNotEqualTo(Status.OK);
    assertThat(result.warnings().get(0)).contains(reason);
  }

  @Test
  void aValleyOfMinimaIsFlat() {
    assertThat(minimize("--f (x+y-1)^2 --start x=3,y=1").warnings())
        .singleElement()
        .asString()
        .contains("not unique");
  }

  /** Problem 71 of Hock and Schittkowski (1981). */
  @ParameterizedTest
  @ValueSource(strings = {"augmented-lagrangian", "penalty", "barrier-penalty"})
  void meetsConstraints(String method) {
    Result<?> result =
        minimize(
            "--f a*d*(a+b+c)+c --subject-to a*b*c*d>=25 --subject-to a^2+b^2+c^2+d^2==40 --subject-to a<=4 --start a=1,b=5,c=5,d=1 --lower 1 --upper 5 --method "
                + method);
    assertAt(result, 1e-5, 1, 4.7429996, 3.8211500, 1.3794083);
    assertThat(result.number("constraints", 0, "multiplier")).isCloseTo(0.5522937, within(1e-4));
    assertThat(result.fields().get("constraints", 2, "active")).isEqualTo(false);
  }

  @ParameterizedTest
  @CsvSource({"barrier, true", "penalty, false"})
  void barriersComeFromInsideAndPenaltiesFromOutside(String method, boolean inside) {
    Result<?> result =
        minimize("--f x+y --subject-to x^2+y^2<=2 --start x=3,y=0 --method " + method);
    assertAt(result, 1e-6, -1, -1);
    assertThat(result.number("iterates", "x", 1) > -1).isEqualTo(inside);
    assertThat(result.number("constraints", 0, "multiplier")).isCloseTo(0.5, within(1e-4));
  }

  /** Rastrigin's function, moved off the lattice's centre. */
  @ParameterizedTest
  @CsvSource({
    "annealing, 1e-4",
    "annealing --cooling power, 1e-3",
    "annealing --cooling logarithmic, 0.05",
    "annealing --cooling fixed --temperature 2, 0.05",
    "genetic, 1e-4",
    "genetic --fitness raw --parents one, 1e-3",
    "grid, 0.006",
    "grid --by-coordinate, 0.001",
    "random-search, 0.06",
    "random-walk, 1e-4",
    "lbfgs --starts 300, 1e-6"
  })
  void globalMethodsFindTheDeepestWell(String method, double tolerance) {
    assertAt(
        minimize(
            "--f (x-1.234)^2+(y+2.1)^2-10*cos(2*pi*(x-1.234))-10*cos(2*pi*(y+2.1)) --lower -5 --upper 5 --method "
                + method),
        tolerance,
        1.234,
        -2.1);
  }

  /**
   * E (x - z)^2 is least at the mean, 3. The error of 100,000 draws of sd 2 is 0.0063, or 0.009 for
   * half of them.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "--sample fresh",
        "--method sgd",
        "--method kiefer-wolfowitz",
        "--method robbins-monro --sample fixed",
        "--proposal z~normal(2,3)"
      })
  void minimisesAnExpectation(String options) {
    assertAt(minimize("--f (x-z)^2 --draw z~normal(3,2) --start x=0 " + options), 0.05, 3);
  }

  @Test
  void oneImportanceSampleServesEveryLaw() {
    assertAt(
        minimize("--f (z-1)^2 --draw z~normal(m,1) --proposal z~normal(0,3) --start m=0"), 0.05, 1);
  }

  @Test
  void sgdAndSubgradientsFitRows() {
    Table rows = Table.of(Column.of("x", 0, 1, 2, 3, 4), Column.of("y", 1, 3, 5, 7, 30));
    assertAt(
        minimize("--f (y-a-b*x)^2 --start a=0,b=0 --method sgd --data", rows), 0.08, -3.2, 6.2);
    assertAt(minimize("--f abs(y-m) --start m=0 --method subgradient --data", rows), 1e-3, 5);
  }

  @Test
  void aLambdaGetsDifferences() {
    Minimum found =
        Testbed.run(
                run ->
                    run.use(Minimizer.class)
                        .minimize(
                            MinimizationProblem.of(
                                x -> Math.pow(1 - x[0], 2) + 100 * Math.pow(x[1] - x[0] * x[0], 2),
                                -1.2,
                                1),
                            run))
            .answer();
    assertThat(found.x()).containsExactly(new double[] {1, 1}, within(1e-6));
  }
}
