package org.aleator.regression.penalized;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.aleator.api.regression.Penalty;
import org.aleator.regression.penalties.Bridge;
import org.aleator.regression.penalties.ConcavePenalties;
import org.aleator.regression.penalties.ConvexPenalties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each step against a search of the penalty as its paper defines it. */
class PenaltiesTest {
  private static final double LAMBDA = 0.7;

  private record Defined(Penalty penalty, DoubleUnaryOperator value, boolean convex) {}

  private static double mcp(double b, double l, double gamma) {
    return Math.abs(b) <= gamma * l ? l * Math.abs(b) - b * b / (2 * gamma) : gamma * l * l / 2;
  }

  private static double scad(double b, double l, double a) {
    double size = Math.abs(b);
    return size <= l
        ? l * size
        : size <= a * l ? (2 * a * l * size - b * b - l * l) / (2 * a - 2) : l * l * (a + 1) / 2;
  }

  static Stream<Defined> penalties() {
    return Stream.concat(
        Stream.of(
            new Defined(new ConvexPenalties.Lasso(), b -> LAMBDA * Math.abs(b), true),
            new Defined(new ConvexPenalties.Ridge(), b -> LAMBDA * b * b / 2, true),
            new Defined(
                new ConvexPenalties.ElasticNet(0.3),
                b -> LAMBDA * (0.3 * Math.abs(b) + 0.35 * b * b),
                true),
            new Defined(new ConcavePenalties.Scad(3.7), b -> scad(b, LAMBDA, 3.7), false),
            new Defined(new ConcavePenalties.Mcp(3), b -> mcp(b, LAMBDA, 3), false),
            new Defined(
                new ConcavePenalties.Mnet(0.6, 2.5),
                b -> mcp(b, 0.6 * LAMBDA, 2.5) + 0.2 * LAMBDA * b * b,
                false),
            new Defined(
                new ConvexPenalties.Garrote(),
                b -> b < 0 ? Double.POSITIVE_INFINITY : LAMBDA * b,
                true)),
        Stream.of(0.3, 1.0, 1.4, 3.0)
            .map(q -> new Defined(new Bridge(q), b -> LAMBDA * Math.pow(Math.abs(b), q), q >= 1)));
  }

  @ParameterizedTest
  @MethodSource("penalties")
  void noPointBeatsTheStep(Defined defined) {
    Penalty penalty = defined.penalty();
    assertThat(penalty.isConvex()).isEqualTo(defined.convex());
    for (double curvature : new double[] {0.1, 0.6, 2.5}) {
      double c = Math.max(curvature, penalty.leastCurvature());
      for (int k = -40; k <= 40; k++) {
        double z = 0.19 * k;
        DoubleUnaryOperator cost = b -> c * b * b / 2 - z * b + defined.value().applyAsDouble(b);
        double step = penalty.shrink(z, c, LAMBDA);
        double least = Math.min(cost.applyAsDouble(step - 1e-5), cost.applyAsDouble(step + 1e-5));
        for (int i = 0; i <= 50; i++) {
          least = Math.min(least, cost.applyAsDouble(z / c * i / 50));
        }
        assertThat(cost.applyAsDouble(step))
            .as("z = %s, c = %s", z, c)
            .isLessThanOrEqualTo(least + 1e-12);
        assertThat(penalty.value(step, LAMBDA))
            .isCloseTo(defined.value().applyAsDouble(step), within(1e-12));
      }
      assertThat(penalty.shrink(penalty.threshold(LAMBDA), c, LAMBDA)).isZero();
    }
  }

  static Stream<Penalty> selecting() {
    return Stream.of(
        new ConvexPenalties.Lasso(),
        new ConvexPenalties.ElasticNet(0.3),
        new ConcavePenalties.Scad(),
        new Bridge(0.3),
        new Bridge(1));
  }

  /** The same step, with nothing but what a plugin must give. */
  private static Penalty bare(Penalty penalty) {
    return new Penalty() {
      @Override
      public double value(double b, double lambda) {
        return penalty.value(b, lambda);
      }

      @Override
      public double shrink(double z, double c, double lambda) {
        return penalty.shrink(z, c, lambda);
      }
    };
  }

  @ParameterizedTest
  @MethodSource("selecting")
  void aCoefficientLeavesZeroAtItsEntry(Penalty penalty) {
    double entry = penalty.entry(-3, 2.5);
    assertThat(penalty.shrink(-3, 2.5, entry * 1.001)).isZero();
    assertThat(penalty.shrink(-3, 2.5, entry * 0.999)).isNegative();
    assertThat(bare(penalty).entry(-3, 2.5)).isCloseTo(entry, within(1e-9));
  }

  static Stream<Penalty> shrinking() {
    return Stream.of(
        new ConvexPenalties.Ridge(),
        new Bridge(1.5),
        new Bridge(3),
        bare(new ConvexPenalties.Ridge()));
  }

  @ParameterizedTest
  @MethodSource("shrinking")
  void aPenaltyThatNeverSelectsBeginsFarBelowLeastSquares(Penalty penalty) {
    assertThat(penalty.shrink(30, 2.5, penalty.entry(30, 2.5)) / (30 / 2.5)).isBetween(1e-7, 2e-3);
  }
}
