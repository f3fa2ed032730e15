package org.aleator.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.regression.Estimate;
import org.aleator.api.regression.Loss;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.regression.reweighted.Reweighting;
import org.aleator.regression.robust.SmoothLosses;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Methods that end at one answer are told apart by the way there. */
class StepsTest {
  private static Result<?> call(String line) {
    return Testbed.call("regression:" + line + " --data " + ReferenceTest.CARS);
  }

  /**
   * R: coef(lm) + solve(X'CX, X'(w r)), with w from MASS's psi functions and each method's
   * curvatures C.
   */
  @ParameterizedTest
  @CsvSource({
    "huber, irls, 10.9779048951, -1.12215160592",
    "huber, newton, 10.9490967231, -1.11922793756",
    "huber, modified-scoring, 10.968881903, -1.1253834255",
    "bisquare, irls, 11.005305309, -1.14095502825",
    "bisquare, newton, 10.9971184264, -1.15160545903",
    "bisquare, modified-scoring, 10.9798884954, -1.14866614364"
  })
  void aRobustMethodTakesItsOwnFirstStep(
      String loss, String method, double intercept, double slope) {
    Result<?> result =
        call(
            "robust --formula years~weight --max-iterations 1 --loss "
                + loss
                + " --method "
                + method);
    assertThat(result.status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(result.fields().numbers("estimate"))
        .containsExactly(new double[] {intercept, slope}, within(1e-9));
  }

  @Test
  void stochasticGradientsDependOnTheirStream() {
    String line = "robust --formula years~weight --method sgd --epochs 40 --seed ";
    assertThat(call(line + 1).number("iterations")).isEqualTo(40);
    assertThat(call(line + 1).number("estimate", "weight"))
        .isNotEqualTo(call(line + 2).number("estimate", "weight"));
  }

  /** R: the start plus the coefficients of lm of the residuals on the derivatives. */
  @Test
  void gaussNewtonSolvesTheLinearModel() {
    assertThat(
            call("nls --formula mpg~a*exp(-b*weight) --start a=50,b=0.28 --max-iterations 1 --method gauss-newton")
                .fields()
                .numbers("estimate"))
        .containsExactly(new double[] {53.1480742859, 0.296834794245}, within(1e-9));
  }

  /** The model is linear, so an undamped step would reach the intercept of about 41. */
  @Test
  void aTrustRegionHoldsTheFirstStepBack() {
    String line = "nls --formula mpg~a+b*weight --start a=1,b=0 --max-iterations 1 --method ";
    assertThat(call(line + "levenberg-marquardt").number("estimate", "a")).isLessThan(2.1);
    assertThat(call(line + "gauss-newton").number("estimate", "a")).isGreaterThan(35);
  }

  @ParameterizedTest
  @CsvSource({
    "householder, qr, householder",
    "givens, qr, givens",
    "gram-schmidt, qr, modified-gram-schmidt",
    "cholesky, cholesky, blocked",
    "svd, svd, golub-kahan"
  })
  void aLeastSquaresMethodUsesItsOwnFactors(String method, String kind, String name) {
    assertThat(call("ols --formula mpg~weight --method " + method).provenance().algorithms())
        .filteredOn(used -> used.kind().equals(kind))
        .extracting(used -> used.name())
        .containsExactly(name);
  }

  @Test
  void theNormalEquationsRefuseWhatReflectionsOnlyWarnOf() {
    String line = "ols --formula mpg~weight+I(weight+years/1e9) --method ";
    assertThat(call(line + "householder").warnings())
        .singleElement()
        .asString()
        .contains("nearly collinear");
    assertThatThrownBy(() -> call(line + "cholesky")).hasMessageContaining("ill-conditioned");
  }

  @Test
  void eachLossHasItsDerivatives() {
    for (Loss loss :
        List.of(
            new SmoothLosses.Huber(1.345),
            new SmoothLosses.Bisquare(4.685),
            new SmoothLosses.Power(1.5),
            new SmoothLosses.Power(3))) {
      for (double u : new double[] {-6, -2, 0.3, 1.2, 4}) {
        assertThat(loss.psi(u))
            .isCloseTo((loss.rho(u + 1e-5) - loss.rho(u - 1e-5)) / 2e-5, within(1e-7));
        assertThat(loss.psiPrime(u))
            .isCloseTo((loss.psi(u + 1e-5) - loss.psi(u - 1e-5)) / 2e-5, within(1e-7));
      }
    }
  }

  /** Newton's method on sqrt(1 + eta^2), which from 2 would go to -8. */
  private record Overshooting(double weight) implements Reweighting.Scheme {
    @Override
    public double linearize(double[] eta, double[] response, double[] weights) {
      weights[0] = weight;
      response[0] = -Math.pow(eta[0], 3);
      return 1;
    }

    @Override
    public double objective(double[] eta) {
      return Math.hypot(1, eta[0]);
    }

    Estimate solve(int steps) {
      return Testbed.run(
              run ->
                  Reweighting.solve(
                      new double[][] {{1}},
                      new double[] {2},
                      new double[] {2},
                      this,
                      Stopping.of(1e-9, steps),
                      run))
          .partial()
          .orElseThrow();
    }
  }

  @Test
  void aStepIsHalvedUntilTheObjectiveFalls() {
    assertThat(new Overshooting(1).solve(1).coefficients()).containsExactly(-0.5);
    assertThat(new Overshooting(1).solve(2).coefficients()).containsExactly(0.125);
    assertThat(new Overshooting(0).solve(9).verdict().status()).isEqualTo(Status.FAILED);
  }
}
