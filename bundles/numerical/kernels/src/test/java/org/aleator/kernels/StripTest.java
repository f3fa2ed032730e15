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
    double[] parts = new double[96];
    double[] squares = new double[Strip.HEIGHT];
    for (int j = 0; j < 6; j++) {
      loops.load(x[j], j, x[6], strip, j);
    }
    loops.updateTwo(strip, 4, 0, 2, x[6], parts);
    loops.addThreeSquares(strip, 5, x[0], 7, squares);
    return new double[][] {strip, parts, squares};
  }

  @Test
  void anUpdateIsASubtractionAndThenADotProduct() {
    double[][] x = columns(6, 200);
    double[] weights = random.doubles(200).toArray();
    Strip strip = new Strip(6);
    strip.load(x, weights, 0);
    double[] shares = new double[12];
    shares[10] = 0.5;
    shares[11] = -2;
    strip.update(4, 6, 0, 2, shares);
    for (int k = 0; k < 2; k++) {
      double[] w = x[2 + k];
      assertThat(shares[10 + k])
          .isCloseTo(
              IntStream.range(0, 200)
                  .mapToDouble(i -> (x[5][i] - 0.5 * x[0][i] + 2 * x[1][i]) * w[i] * weights[i])
                  .sum(),
              within(1e-13));
    }
  }
}
