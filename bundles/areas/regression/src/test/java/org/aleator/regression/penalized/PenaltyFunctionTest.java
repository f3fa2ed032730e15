package org.aleator.regression.penalized;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each step against a search of the penalty as its paper defines it. */
class PenaltyFunctionTest {
  private static double value(PenaltyFunction penalty, double lambda, double b) {
    double size = Math.abs(b);
    double a = penalty.concavity();
    double l1 = penalty.alpha() * lambda;
    return (lambda - l1) * b * b / 2
        + switch (penalty.shape()) {
          case SCAD ->
              size <= l1
                  ? l1 * size
                  : size <= a * l1
                      ? (2 * a * l1 * size - b * b - l1 * l1) / (2 * a - 2)
                      : l1 * l1 * (a + 1) / 2;
          case MCP, MNET -> size <= a * l1 ? l1 * size - b * b / (2 * a) : a * l1 * l1 / 2;
          case BRIDGE -> lambda * Math.pow(size, a);
          case GARROTE -> b < 0 ? Double.POSITIVE_INFINITY : l1 * b;
          default -> l1 * size;
        };
  }

  @ParameterizedTest
  @CsvSource({
    "LASSO, 1, 1, true",
    "RIDGE, 0, 1, true",
    "ELASTIC_NET, 0.3, 1, true",
    "SCAD, 1, 3.7, false",
    "MCP, 1, 3, false",
    "MNET, 0.6, 2.5, false",
    "BRIDGE, 1, 0.3, false",
    "BRIDGE, 1, 1, true",
    "BRIDGE, 1, 1.4, true",
    "BRIDGE, 1, 3, true",
    "GARROTE, 1, 1, true"
  })
  void noPointBeatsTheStep(
      PenaltyFunction.Shape shape, double alpha, double concavity, boolean convex) {
    PenaltyFunction penalty = new PenaltyFunction(shape, alpha, concavity);
    assertThat(penalty.isConvex()).isEqualTo(convex);
    double lambda = 0.7;
    for (double curvature : new double[] {0.1, 0.6, 2.5}) {
      double c = Math.max(curvature, penalty.leastCurvature());
      for (int k = -40; k <= 40; k++) {
        double z = 0.19 * k;
        DoubleUnaryOperator cost = b -> c * b * b / 2 - z * b + value(penalty, lambda, b);
        double step = penalty.shrink(z, c, lambda);
        double least = Math.min(cost.applyAsDouble(step - 1e-5), cost.applyAsDouble(step + 1e-5));
        for (int i = 0; i <= 50; i++) {
          least = Math.min(least, cost.applyAsDouble(z / c * i / 50));
        }
        assertThat(cost.applyAsDouble(step))
            .as("z = %s, c = %s", z, c)
            .isLessThanOrEqualTo(least + 1e-12);
      }
      assertThat(penalty.shrink(penalty.threshold(lambda), c, lambda)).isZero();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "LASSO, 1, 1",
    "ELASTIC_NET, 0.3, 1",
    "SCAD, 1, 3.7",
    "BRIDGE, 1, 0.3",
    "BRIDGE, 1, 1"
  })
  void aCoefficientLeavesZeroAtItsEntry(
      PenaltyFunction.Shape shape, double alpha, double concavity) {
    PenaltyFunction penalty = new PenaltyFunction(shape, alpha, concavity);
    double entry = penalty.entry(-3, 2.5);
    assertThat(penalty.shrink(-3, 2.5, entry * 1.001)).isZero();
    assertThat(penalty.shrink(-3, 2.5, entry * 0.999)).isNegative();
  }

  @ParameterizedTest
  @CsvSource({"RIDGE, 0, 1", "BRIDGE, 1, 1.5", "BRIDGE, 1, 3"})
  void aPenaltyThatNeverSelectsBeginsFarBelowLeastSquares(
      PenaltyFunction.Shape shape, double alpha, double concavity) {
    PenaltyFunction penalty = new PenaltyFunction(shape, alpha, concavity);
    assertThat(penalty.shrink(30, 2.5, penalty.entry(30, 2.5)) / (30 / 2.5)).isBetween(1e-7, 2e-3);
  }
}
