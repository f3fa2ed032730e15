package org.aleator.numerical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.linalg.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurvatureTest {
  /** For n normal values, the errors of the mean and the sd are sd / sqrt(n) and sd / sqrt(2 n). */
  @ParameterizedTest
  @CsvSource({"0, 1", "1e9, 1", "5, 1e-6", "-3e-9, 1e-10", "0, 1e12", "0, 1e-12"})
  void errorsFromValuesAloneIgnoreUnitsAndOrigin(double mean, double sd) {
    int n = 50;
    MultivariateFunction loglik =
        p -> -n * (Math.log(p[1]) + (sd * sd + (p[0] - mean) * (p[0] - mean)) / (2 * p[1] * p[1]));
    Curvature curvature = Curvature.ofLogDensity(loglik, new double[] {mean, sd}).orElseThrow();
    double[] se = Curvature.standardErrors(curvature.covariance());
    assertThat(se[0] / sd).isCloseTo(1 / Math.sqrt(n), within(1e-5));
    assertThat(se[1] / sd).isCloseTo(1 / Math.sqrt(2 * n), within(1e-5));
    assertThat(curvature.logDeterminant())
        .isCloseTo(Math.log(2.0 * n * n) - 4 * Math.log(sd), within(1e-3));
  }

  @Test
  void aRidgeAndASaddleHaveNoCovariance() {
    assertThat(Curvature.ofLoss(p -> Math.cosh(p[0] + p[1]), new double[] {1, -1})).isEmpty();
    assertThat(Curvature.ofLoss(p -> p[0] * p[0] - p[1] * p[1], new double[2])).isEmpty();
    assertThat(Curvature.ofLoss(p -> p[0] * p[0], new double[2])).isEmpty();
  }

  @Test
  void heldParametersGetNoVarianceAndTheDeltaMethodIsAQuadraticForm() {
    Matrix information =
        Matrix.of(new double[] {2, 9, 1}, new double[] {9, 0, 9}, new double[] {1, 9, 1});
    Curvature curvature =
        Curvature.of(information, new int[] {0, 2}, Curvature.EXACT).orElseThrow();
    assertThat(curvature.covariance().values())
        .containsExactly(new double[] {1, 0, -1, 0, 0, 0, -1, 0, 2}, within(1e-14));
    assertThat(curvature.covariance(Matrix.of(new double[] {3, 7, 1})).get(0, 0))
        .isCloseTo(5, within(1e-13));
    assertThat(curvature.solve(new double[] {1, 5, 2}))
        .containsExactly(new double[] {-1, 0, 3}, within(1e-14));
  }
}
