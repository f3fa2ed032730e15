package org.aleator.numerical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.aleator.api.linalg.Matrix;
import org.aleator.kernels.Vectors;
import org.junit.jupiter.api.Test;

class SmallCholeskyTest {
  @Test
  void factorsSolvesAndInvertsAKnownMatrix() {
    double[] a = {4, 12, -16, 12, 37, -43, -16, -43, 98};
    double[] l = SmallCholesky.definite(a, 3, 0).orElseThrow();
    assertThat(l).containsExactly(2, 0, 0, 6, 1, 0, -8, 5, 3);
    assertThat(SmallCholesky.logRootDeterminant(l, 3)).isCloseTo(Math.log(6), within(1e-15));
    assertThat(SmallCholesky.solve(l, new double[] {0, 6, 39}, 3))
        .containsExactly(new double[] {1, 1, 1}, within(1e-12));
    assertThat(SmallCholesky.inverse(l, 3)[8]).isCloseTo(1.0 / 9, within(1e-16));
  }

  @Test
  void tellsSingularFromIndefiniteAndFromUndefined() {
    assertThat(SmallCholesky.definite(new double[] {1, 2, 2, 4}, 2, 0)).isEmpty();
    assertThat(SmallCholesky.semidefinite(new double[] {1, 2, 2, 4}, 2, 1e-13).orElseThrow())
        .containsExactly(1, 0, 2, 0);
    assertThat(SmallCholesky.semidefinite(new double[] {1, 2, 2, 3}, 2, 1e-13)).isEmpty();
    assertThat(SmallCholesky.semidefinite(new double[] {0, 1, 1, 1}, 2, 1e-13)).isEmpty();
    assertThat(SmallCholesky.definite(new double[] {1, 0, 0, Double.NaN}, 2, 0)).isEmpty();
    assertThat(SmallCholesky.definite(new double[] {Double.POSITIVE_INFINITY}, 1, 0)).isEmpty();
  }

  @Property(tries = 50, seed = "1")
  void recoversTheFactorThatMadeTheMatrixInPlaceAndInAnyUnits(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 24) int n) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] units = random.doubles(n, -60, 60).map(e -> Math.pow(10, e)).toArray();
    Matrix l =
        Matrix.tabulate(
            n, n, (i, j) -> units[i] * (i == j ? 2 : j < i ? random.nextDouble(-0.3, 0.3) : 0));
    double[] a = Matrix.tabulate(n, n, (i, j) -> Vectors.dot(l.row(i), l.row(j))).values();
    assertThat(SmallCholesky.factor(a, n, 1e-13, a)).isEqualTo(n);
    for (int k = 0; k < a.length; k++) {
      assertThat(a[k] / units[k / n]).isCloseTo(l.values()[k] / units[k / n], within(1e-12));
    }
  }
}
