package org.aleator.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aleator.api.Arguments;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.result.Result;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each direction is known by its iterates. */
class DescentTest {
  private static final String BOWL =
      "--f x^2/2+2*y^2+4.5*z^2+x^4/4+x*y --start x=2,y=1,z=-1 --method ";

  private static Result<?> minimize(String options) {
    return Testbed.call("optimize:minimize " + options);
  }

  private static double[] iterate(Result<?> result, int step) {
    return Stream.of("x", "y", "z")
        .mapToDouble(name -> result.number("iterates", name, step))
        .toArray();
  }

  /**
   * From NumPy, with the dense updates of Nocedal and Wright, Numerical Optimization, chapters 5 to
   * 7, and steps that are halved from the same first guesses.
   */
  @ParameterizedTest
  @CsvSource({
    "lbfgs, 4, 0.4226225392, -0.1648646196, 0.001295193156",
    "lbfgs --memory 2, 4, 0.4078731711, -0.1544474368, 0.003394659253",
    "bfgs, 4, 0.4773144238, -0.1958008334, -1.079283378e-05",
    "bfgs --phi 0.3, 4, 0.4790535118, -0.1962355201, 0.00356421779",
    "dfp, 4, 0.4799041151, -0.1963865217, 0.005414602104",
    "sr1, 4, 0.411849911, -0.159854372, -0.0002383642365",
    "conjugate-gradient, 4, -0.107841723, -0.09908881765, -0.1312533449",
    "steepest-descent, 4, 0.3487164174, -0.1124508039, 0.1715785545",
    "newton, 2, 0.7219845045, -0.1804961261, 0",
    "discrete-newton, 2, 0.7219845045, -0.1804961261, 0",
    "levenberg-marquardt, 2, 0.722430475, -0.1806495198, -2.083109489e-07"
  })
  void directionsAreTheTextbooks(String method, int step, double x, double y, double z) {
    assertThat(iterate(minimize(BOWL + method + " --line-search halving"), step))
        .containsExactly(
            new double[] {x, y, z}, within(method.startsWith("discrete") ? 1e-6 : 1e-9));
  }

  /** scipy.optimize.minimize, Nelder-Mead with adaptive=True, from the same first simplex. */
  @Test
  void theSimplexTumblesAsSciPysDoes() {
    assertThat(iterate(minimize(BOWL + "nelder-mead"), 40))
        .containsExactly(
            new double[] {0.014426459219483, 0.002209170868897, 0.001293898028646}, within(1e-12));
  }

  /** Solving for x and then for y gives -y/2 and -x/2. */
  @Test
  void coordinatesAreTakenInTurn() {
    assertThat(
            iterate(
                minimize("--f x^2+x*y+y^2+z^2 --start x=3,y=4,z=1 --method coordinate-descent"), 1))
        .containsExactly(new double[] {-2, 1, 0}, within(1e-6));
  }

  /** From the middle of (0, 1), the cut is 0.382 of the way into a half. */
  @Test
  void sectionsAreGolden() {
    assertThat(
            minimize("--f (x-0.1)^2 --lower 0 --upper 1 --method golden-section")
                .number("iterates", "x", 1))
        .isCloseTo((Math.sqrt(5) - 1) / 4, within(1e-15));
  }

  /**
   * On x^4 from 1 the gradient is 4, and the central difference over 0.1 is 4.04. A second step of
   * 0.005 x 4 x 0.96^3 follows under 1/k.
   */
  @ParameterizedTest
  @CsvSource({
    "kiefer-wolfowitz, 1, 0.9596",
    "robbins-monro, 2, 0.94230528",
    "gradient-descent --schedule sqrt, 2, 0.934975887",
    "gradient-descent --schedule power, 2, 0.938957313"
  })
  void stepsFollowTheirSchedule(String method, int step, double x) {
    assertThat(
            minimize("--f x^4 --start x=1 --step 0.01 --max-iterations 4 --method " + method)
                .number("iterates", "x", step))
        .isCloseTo(x, within(1e-8));
  }

  /**
   * For x^2 with x >= 1, each inner minimum solves 2 x = the term's pull, at the weights 1 and on.
   */
  @ParameterizedTest
  @CsvSource({
    "penalty, 2, 0.8333333333",
    "augmented-lagrangian, 2, 0.7777777778",
    "barrier, 1, 1.3660254038",
    "barrier-penalty, 2, 1.0477225575"
  })
  void constraintsHaveTheirOwnTerms(String method, int step, double x) {
    assertThat(
            minimize("--f x^2 --subject-to x>=1 --start x=2 --method " + method)
                .number("iterates", "x", step))
        .isCloseTo(x, within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({"newton, true", "discrete-newton, false"})
  void onlyTheDiscreteNewtonDoesWithoutTheHessian(String method, boolean asks) {
    List<double[]> asked = new ArrayList<>();
    MultivariateFunction f =
        new MultivariateFunction() {
          @Override
          public double value(double[] x) {
            return Math.cosh(x[0]);
          }

          @Override
          public void hessian(double[] x, double[] hessian) {
            asked.add(x);
            hessian[0] = value(x);
          }
        };
    Testbed.run(
        run ->
            run.use(Minimizer.class, method, Arguments.of("max-iterations", 1))
                .minimize(MinimizationProblem.of(f, 2), run));
    assertThat(asked).hasSize(asks ? 1 : 0);
  }

  /** With x held at its bound the rest is a quadratic in y, whose minimum is -x/2. */
  @ParameterizedTest
  @CsvSource({"newton, 1e-12", "discrete-newton, 1e-6", "levenberg-marquardt, 5e-3"})
  void aHeldVariableIsLeftOutOfTheModel(String method, double tolerance) {
    assertThat(
            minimize("--f x^2+x*y+y^2 --start x=-1,y=-3 --upper x=-1 --method " + method)
                .number("iterates", "y", 1))
        .isCloseTo(0.5, within(tolerance));
  }

  /**
   * At 0.1 the curvature of cos is -0.995, so the damping grows fourfold until the step is
   * downhill.
   */
  @Test
  void dampingGrowsUntilTheMatrixIsDefinite() {
    assertThat(
            minimize("--f cos(x) --start x=0.1 --method levenberg-marquardt --line-search halving")
                .number("iterates", "x", 1))
        .isCloseTo(0.1 + Math.tan(0.1) / 0.024, within(1e-9));
  }

  /** The function ends just past the bound, so the difference must be taken inward. */
  @ParameterizedTest
  @CsvSource({"3", "1e6"})
  void aDifferenceStaysInsideTheBounds(String edge) {
    String line =
        "--f 3*(x-1)^2+0*log(c+1e-9-x) --method discrete-newton --line-search halving --let c=";
    assertThat(
            minimize(line + edge + " --start x=" + edge + " --upper " + edge)
                .number("iterates", "x", 1))
        .isCloseTo(1, within(0.01));
  }

  @Test
  void aFirstStepWithNoScaleIsATenthOfThePoint() {
    assertThat(
            minimize("--f (x-88)^2 --start x=100 --method steepest-descent")
                .number("iterates", "x", 1))
        .isCloseTo(90, within(1e-12));
  }

  /**
   * Newton's steps on x^4 multiply x by 2/3, and the gradient 4 x^3 falls under 1e-3 at the
   * seventh.
   */
  @Test
  void theResidualIsTheGradient() {
    assertThat(
            minimize("--f x^4 --start x=1 --method newton --stop residual --tolerance 1e-3")
                .number("iterations"))
        .isEqualTo(7);
  }

  @Test
  void startsAreCountedOnce() {
    String line = "--f x^2 --lower -1 --upper 2 --stages 2 --method annealing";
    double one = minimize(line + " --starts 1").number("evaluations");
    assertThat(minimize(line + " --starts 3").number("evaluations")).isEqualTo(3 * one);
    assertThat(minimize(line).number("evaluations")).isEqualTo(4 * one);
  }
}
