package org.aleator.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ColumnsTest {
  @Test
  void theTwinsGiveTheSameBitsAndTheDotProducts() {
    SplittableRandom random = new SplittableRandom(1);
    double[][] columns =
        IntStream.range(0, 6)
            .mapToObj(j -> random.doubles(203, -1, 1).toArray())
            .toArray(double[][]::new);
    double[] y = random.doubles(203).toArray();
    double[] scalar = new double[6 + Columns.SPARE];
    double[] simd = scalar.clone();
    new ScalarColumns().fourDots(columns, 1, y, 200, scalar);
    new SimdColumns().fourDots(columns, 1, y, 200, simd);
    assertThat(Arrays.copyOf(simd, 6)).containsExactly(Arrays.copyOf(scalar, 6));
    Columns.transposeTimes(columns, y, scalar);
    for (int j = 0; j < 6; j++) {
      double[] column = columns[j];
      assertThat(scalar[j])
          .isCloseTo(
              IntStream.range(0, 203).mapToDouble(i -> column[i] * y[i]).sum(), within(1e-13));
    }
  }
}
