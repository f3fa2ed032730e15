package org.aleator.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The kernels against StrictMath and exact arithmetic. */
class AccuracyTest {
  @Test
  void expAndLogAreWithinOneUnit() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 300_000; i++) {
      double x = random.nextDouble(-745, 709.7) / (1 << random.nextInt(14));
      double y =
          i % 2 == 0
              ? Double.longBitsToDouble(random.nextLong(1, 0x7ffL << 52))
              : random.nextDouble(0.5, 2);
      assertThat(Math.abs(Elementary.exp(x) - StrictMath.exp(x)))
          .isLessThanOrEqualTo(Math.ulp(StrictMath.exp(x)));
      assertThat(Math.abs(Elementary.log(y) - StrictMath.log(y)))
          .isLessThanOrEqualTo(Math.ulp(StrictMath.log(y)));
    }
  }

  @ParameterizedTest
  @ValueSource(
      doubles = {
        0,
        -0.0,
        -800,
        710,
        1e300,
        -1e300,
        Double.NaN,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY
      })
  void edgesAreThoseOfStrictMath(double x) {
    assertThat((Object) Elementary.exp(x)).isEqualTo(StrictMath.exp(x));
    assertThat((Object) Elementary.log(x)).isEqualTo(StrictMath.log(x));
  }

  @ParameterizedTest
  @ValueSource(
      doubles = {
        0,
        -0.0,
        -1,
        1e-310,
        Double.MIN_NORMAL,
        Double.NaN,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY
      })
  void theSimdLogarithmStopsBeforeAnEdgeAndNoSooner(double edge) {
    for (int at = 0; at < 24; at++) {
      double[] x = new double[24];
      Arrays.fill(x, Double.MAX_VALUE);
      x[at] = edge;
      int done = new SimdElementary().log(1, x, 0, new double[24], 0, 24);
      assertThat(done)
          .isBetween(edge == Double.MIN_NORMAL ? 24 : at - 7, edge == Double.MIN_NORMAL ? 24 : at);
      double[] expected = Arrays.stream(x).map(Elementary::log).toArray();
      Elementary.log(x, 0, x, 0, 24);
      assertThat(Arrays.equals(x, expected)).isTrue();
    }
  }

  @Property(tries = 50, seed = "1")
  void extremesKeepNaN(@ForAll long seed, @ForAll @IntRange(min = 1, max = 200) int n) {
    double[] x =
        new SplittableRandom(seed)
            .doubles(n + 1, -1, 1)
            .map(v -> Math.abs(v) > 0.995 ? Double.NaN : v)
            .toArray();
    var all = Arrays.stream(x, 0, n).summaryStatistics();
    assertThat(
            new double[] {
              Vectors.max(x, n), Vectors.min(x, n), new SimdVectors().greatest(1, x, n & -32)
            })
        .isEqualTo(new double[] {all.getMax(), all.getMin(), Vectors.max(x, n & -32)});
  }

  @Property(tries = 50, seed = "1")
  void normalsAreBoxAndMullers(@ForAll long seed, @ForAll @IntRange(max = 50) int pairs) {
    double[] u = new SplittableRandom(seed).doubles(2L * pairs).toArray();
    double[] z = u.clone();
    RandomBits.normals(z, 0, pairs);
    for (int i = 0; i < pairs; i++) {
      double radius = Math.sqrt(-2 * Math.log(u[i]));
      assertThat(z[i])
          .isCloseTo(radius * Math.cos(2 * Math.PI * (u[pairs + i] - 0.5)), within(1e-14));
      assertThat(z[pairs + i])
          .isCloseTo(radius * Math.sin(2 * Math.PI * (u[pairs + i] - 0.5)), within(1e-14));
    }
  }

  @Property(tries = 60, seed = "1")
  void sumsOfWholeNumbersAreExact(@ForAll @IntRange(min = 2, max = 7000) int n) {
    double[] x = IntStream.rangeClosed(0, n).asDoubleStream().toArray();
    assertThat(Vectors.sum(x, 1, n)).isEqualTo(n * (n + 1.0) / 2);
    assertThat(Vectors.dot(x, x)).isEqualTo(n * (n + 1.0) * (2 * n + 1) / 6);
    double[] twos = new double[n + 3];
    Arrays.fill(twos, 1);
    Vectors.scale(2, twos, 2, n + 1);
    assertThat(Vectors.weightedDot(twos, 2, x, 1, x, -1))
        .isEqualTo(2 * (Vectors.dot(x, x) - n - 1));
    Moments halves =
        Moments.of(x, n / 2).plus(Moments.of(Arrays.copyOfRange(x, n / 2, n), n - n / 2));
    assertThat(halves.variance()).isCloseTo(n * (n + 1.0) / 12, withinPercentage(1e-11));
  }

  @Test
  void equalValuesHaveNoSpread() {
    double[] x = new double[77];
    Arrays.fill(x, 0.1);
    assertThat(Moments.of(x, 77)).isEqualTo(new Moments(77, 0.1, 0));
  }

  @Property(tries = 20, seed = "1")
  void orderIsThatOfAStableSort(@ForAll @IntRange(min = 1, max = 3000) int n) {
    double[] odd = {Double.NaN, -0.0, 0.0, Double.NEGATIVE_INFINITY, Double.MIN_VALUE, -1, 1};
    double[] x =
        IntStream.range(0, n)
            .mapToDouble(i -> i % 3 == 0 ? odd[i % odd.length] : Math.tan(i))
            .toArray();
    assertThat(Order.of(x))
        .isEqualTo(
            IntStream.range(0, n)
                .boxed()
                .sorted((a, b) -> Double.compare(x[a], x[b]))
                .mapToInt(i -> i)
                .toArray());
  }

  @Test
  void orderKeepsTiesInPlace() {
    assertThat(Order.of(new double[] {3, Double.NaN, 1, 3, -2})).containsExactly(4, 2, 0, 3, 1);
  }
}
