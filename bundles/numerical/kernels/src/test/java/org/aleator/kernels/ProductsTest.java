package org.aleator.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProductsTest {
  @Test
  void theTwinsAgreeColdAndCompiled() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 6000; round++) {
      int depth = round % 40;
      double[] x = random.doubles(16 * depth + 5, -1, 1).toArray();
      double[] simd = random.doubles(6 * 17 + 1).toArray();
      double[] scalar = simd.clone();
      new SimdProducts().tile(depth, x, 3, x, 5, simd, 1, 17);
      new ScalarProducts().tile(depth, x, 3, x, 5, scalar, 1, 17);
      assertThat(Arrays.equals(simd, scalar)).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({"1,1,1", "4,4,4", "7,300,17", "101,259,203", "1600,3,5", "2,3,1600"})
  void hasTheBitsOfTheTripleLoop(int m, int depth, int n) {
    SplittableRandom random = new SplittableRandom(m);
    View a = View.of(random.doubles(m * depth).toArray(), depth, m).transposed();
    View b = View.of(random.doubles(n * depth).toArray(), depth, n);
    double[] c = random.doubles(m * n).toArray();
    double[] expected = c.clone();
    for (int at = 0; at < m * n; at++) {
      for (int k = 0; k < depth; k++) {
        expected[at] = Math.fma(-a.get(at / n, k), b.get(k, at % n), expected[at]);
      }
    }
    new Products((count, task) -> IntStream.range(0, count).parallel().forEach(task))
        .subtract(a, b, View.of(c, m, n));
    assertThat(c).isEqualTo(expected);
  }
}
