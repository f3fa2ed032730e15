package org.aleator.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SharedTest {
  @Test
  void normsSurviveExtremeScales() {
    for (double scale : new double[] {1, 0x1p-1060, 0x1p-600, 0x1p600, 0x1p1020}) {
      assertThat(Vectors.norm(new double[] {3 * scale, -4 * scale})).isEqualTo(5 * scale);
    }
    assertThat(Vectors.norm(new double[] {9, 5, 12, 9}, 1, 2)).isEqualTo(13);
    assertThat(Vectors.norm(new double[3])).isZero();
    assertThat(Vectors.norm(new double[] {1, Double.NEGATIVE_INFINITY})).isInfinite();
    assertThat(Vectors.norm(new double[] {1, Double.NaN})).isNaN();
  }

  @Test
  void theLargestOfAnyLengthIsFoundAndNanSpreads() {
    for (int n = 1; n < 100; n++) {
      for (int at = 0; at < n; at++) {
        double[] x = new double[n];
        Arrays.setAll(x, i -> Math.sin(i));
        x[at] = -7;
        assertThat(Vectors.largest(x)).isEqualTo(7);
        x[at] = Double.NaN;
        assertThat(Vectors.largest(x)).isNaN();
      }
    }
  }

  @Test
  void logSumsDoNotOverflow() {
    double none = Double.NEGATIVE_INFINITY;
    assertThat(LogScale.sum(1000, 1000 + Math.log(3))).isCloseTo(1000 + Math.log(4), within(1e-12));
    assertThat(LogScale.sum(new double[] {-1000, none, -1000}))
        .isCloseTo(Math.log(2) - 1000, within(1e-12));
    assertThat(LogScale.sum(none, none)).isEqualTo(none);
    assertThat(LogScale.sum(new double[] {none, none})).isEqualTo(none);
    double[] logs = {800, none, 800 - Math.log(4)};
    assertThat(LogScale.toWeights(logs)).isEqualTo(800);
    assertThat(logs).containsExactly(new double[] {1, 0, 0.25}, within(1e-12));
  }

  @Test
  void aGatheredSumTakesEveryIndexOnce() {
    double[] x = {1, 1000, 1e6};
    for (int n : new int[] {0, 3, 9, 33, 2049, 4200}) {
      int[] indices = IntStream.range(0, n + 5).map(i -> i % 3).toArray();
      assertThat(Vectors.gatheredSum(x, indices, n)).isEqualTo(n / 3 * 1_001_001.0);
    }
  }

  @Test
  void aScaledLogHasTheBitsOfTheLog() {
    double[] u = new SplittableRandom(1).doubles(203).map(v -> Math.pow(v, 30)).toArray();
    double[] expected = Arrays.stream(u).map(v -> -Elementary.log(v)).toArray();
    Elementary.log(-1, u, 0, u, 0, u.length);
    assertThat(u).isEqualTo(expected);
  }

  @Test
  void tanhSinhBearsASingularEnd() {
    assertThat(TanhSinhNode.integrate(x -> 1 / Math.sqrt(x), 0.125, 32))
        .isCloseTo(2, within(1e-14));
  }

  @Test
  void countsBelowAndUpToAValue() {
    double[] sorted = {1, 2, 2, 5};
    assertThat(Order.countBelow(sorted, 2)).isEqualTo(1);
    assertThat(Order.countBelow(sorted, 9)).isEqualTo(4);
    assertThat(Order.countBelow(sorted, 1)).isZero();
  }

  @Test
  void messagesRoundToFourDigits() {
    assertThat(Digits.brief(2.9956875e-5)).isEqualTo("2.996e-5");
    assertThat(Digits.brief(0.25)).isEqualTo("0.25");
  }
}
