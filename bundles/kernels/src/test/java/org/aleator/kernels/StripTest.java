package org.aleator.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StripTest {
  private final SplittableRandom random = new SplittableRandom(1);

  private double[][] columns(int count, int rows) {
    return IntStream.range(0, count)
        .mapToObj(j -> random.doubles(rows, -1, 1).toArray())
        .toArray(double[][]::new);
  }

  @Test
  void theTwinsGiveTheSameBits() {
    for (int round = 0; round < 50; round++) {
      double[][] x = columns(7, 300);
      assertThat(Arrays.deepEquals(work(new SimdStrips(), x), work(new ScalarStrips(), x)))
          .isTrue();
    }
  }

  private static double[][] work(StripLoops loops, double[][] x) {
    double[] strip = new double[6 * Strip.STEP];
    double[] parts = new double[48];
    double[] squares = new double[40];
    for (int j = 0; j < 6; j++) {
      loops.load(x[j], j, x[6], strip, j);
    }
    loops.updateFour(strip, 2, 0, 1, x[6], parts);
    loops.addSquares(x, 3, x[0], squares);
    return new double[][] {strip, parts, squares};
  }

  @Test
  void anUpdateIsASubtractionAndThenADotProduct() {
    double[][] x = columns(4, 200);
    Strip strip = new Strip(3);
    for (int j = 0; j < 3; j++) {
      strip.load(j, x[j], 0, x[3]);
    }
    double[] shares = {0, 0, 0.5, 0, 0, 0};
    strip.update(0, 1, shares);
    assertThat(shares[2])
        .isCloseTo(
            IntStream.range(0, 200)
                .mapToDouble(i -> (x[2][i] - 0.5 * x[0][i]) * x[1][i] * x[3][i] * x[3][i])
                .sum(),
            within(1e-13));
  }

  @Test
  void squaredLengthsAreThoseOfTheProduct() {
    double[][] x = columns(2, 75);
    double[] out = new double[75];
    Strip.squaredLengths(new double[] {2, 0, -1, 3}, x, 0, 75, out);
    for (int i = 0; i < 75; i++) {
      assertThat(out[i])
          .isCloseTo(Math.pow(2 * x[0][i], 2) + Math.pow(3 * x[1][i] - x[0][i], 2), within(1e-13));
    }
  }
}
