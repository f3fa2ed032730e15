package org.aleator.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.aleator.api.Run;
import org.aleator.api.linalg.CholeskyMethod;
import org.aleator.api.linalg.Eigen;
import org.aleator.api.linalg.EigenMethod;
import org.aleator.api.linalg.LeastSquares;
import org.aleator.api.linalg.LinearSolver;
import org.aleator.api.linalg.Lu;
import org.aleator.api.linalg.LuMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Multiplier;
import org.aleator.api.linalg.Qr;
import org.aleator.api.linalg.QrMethod;
import org.aleator.api.linalg.Solution;
import org.aleator.api.linalg.Svd;
import org.aleator.api.linalg.SvdMethod;
import org.aleator.kernels.Vectors;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;

/**
 * Residuals and orthogonality, on random, rank-deficient, badly scaled, 1 x 1 and non-square input.
 */
class FactorsTest {
  enum Sort {
    RANDOM,
    DEFICIENT,
    SCALED,
    HUGE,
    TINY,
    ZERO
  }

  static Matrix random(int m, int n, long seed) {
    return Matrix.wrap(m, n, new SplittableRandom(seed).doubles((long) m * n, -1, 1).toArray());
  }

  static Matrix sample(Sort sort, int m, int n, long seed) {
    Matrix a = random(m, n, seed);
    int rank = Math.min(m, n) / 2;
    return switch (sort) {
      case RANDOM -> a;
      case DEFICIENT -> times(random(m, rank, seed), random(rank, n, seed + 1));
      case SCALED -> Matrix.tabulate(m, n, (i, j) -> a.get(i, j) * Math.pow(10, 5 * (j % 7) - 15));
      case HUGE -> Matrix.tabulate(m, n, (i, j) -> a.get(i, j) * 1e200);
      case TINY -> Matrix.tabulate(m, n, (i, j) -> a.get(i, j) * 1e-200);
      case ZERO -> Matrix.tabulate(m, n, (i, j) -> 0);
    };
  }

  static Matrix times(Matrix a, Matrix b) {
    return Matrix.tabulate(
        a.rows(),
        b.columns(),
        (i, j) -> {
          double sum = 0;
          for (int k = 0; k < a.columns(); k++) {
            sum += a.get(i, k) * b.get(k, j);
          }
          return sum;
        });
  }

  static void same(Matrix actual, Matrix expected, double tolerance) {
    assertThat(Vectors.largest(actual.plus(-1, expected).values()))
        .isLessThanOrEqualTo(tolerance * Vectors.largest(expected.values()));
  }

  static void orthonormal(Matrix q, double tolerance) {
    same(times(q.transpose(), q), Matrix.identity(q.columns()), tolerance);
  }

  static <A> A get(Function<Run, A> work) {
    return Testbed.run(work).partial().orElseThrow();
  }

  @Property(tries = 80, seed = "1")
  void luRebuildsTheMatrix(
      @ForAll Sort sort,
      @ForAll @IntRange(min = 1, max = 130) int m,
      @ForAll @IntRange(min = 1, max = 130) int n) {
    Matrix a = sample(sort, m, n, 1);
    Lu lu = get(run -> run.use(LuMethod.class).factor(a, run));
    same(
        times(lu.lower(), lu.upper()),
        Matrix.tabulate(m, n, (i, j) -> a.get(lu.order()[i], j)),
        1e-13);
    assertThat(Vectors.largest(lu.lower().values())).isEqualTo(1);
  }

  @Property(tries = 30, seed = "2")
  void choleskyRebuildsTheMatrix(
      @ForAll boolean scaled, @ForAll @IntRange(min = 1, max = 220) int n) {
    Matrix root = sample(scaled ? Sort.SCALED : Sort.RANDOM, n + 5, n, 2);
    Matrix a = get(run -> run.use(Multiplier.class).gram(root, run));
    same(a, times(root.transpose(), root), 1e-14);
    Matrix l = get(run -> run.use(CholeskyMethod.class).factor(a, run)).lower();
    same(times(l, l.transpose()), a, 1e-14);
    Matrix spoiled = Matrix.tabulate(n, n, (i, j) -> i == j && i == n * 2 / 3 ? -1 : a.get(i, j));
    assertThat(get(run -> run.use(CholeskyMethod.class).factor(spoiled, run)).failingMinor())
        .isEqualTo(n * 2 / 3 + 1);
  }

  @Property(tries = 80, seed = "3")
  void qrRebuildsTheMatrix(
      @ForAll Sort sort,
      @ForAll @IntRange(min = 1, max = 120) int m,
      @ForAll @IntRange(min = 1, max = 120) int n) {
    Matrix a = sample(sort, m, n, 3);
    for (String name : List.of("householder", "givens", "modified-gram-schmidt", "gram-schmidt")) {
      boolean stable = !name.endsWith("schmidt");
      Qr qr = get(run -> run.use(QrMethod.class, name).factor(a, run));
      if (stable || sort != Sort.DEFICIENT || m >= n) {
        same(times(qr.q(), qr.r()), a, stable ? 1e-13 : 1e-9);
      }
      if (stable || sort != Sort.DEFICIENT) {
        orthonormal(qr.q(), stable ? 1e-13 : 1e-9);
      }
    }
  }

  @Property(tries = 80, seed = "4")
  void svdRebuildsTheMatrix(
      @ForAll Sort sort,
      @ForAll @IntRange(min = 1, max = 120) int m,
      @ForAll @IntRange(min = 1, max = 40) int n) {
    Matrix a = sample(sort, m, n, 4);
    Svd svd = get(run -> run.use(SvdMethod.class).factor(a, run));
    same(times(times(svd.u(), Matrix.ofDiagonal(svd.values())), svd.v().transpose()), a, 1e-13);
    orthonormal(svd.u(), 1e-13);
    orthonormal(svd.v(), 1e-13);
    if (sort == Sort.DEFICIENT) {
      assertThat(svd.rank()).isEqualTo(Math.min(m, n) / 2);
    }
  }

  @Property(tries = 60, seed = "5")
  void eigenRebuildsTheMatrix(@ForAll Sort sort, @ForAll @IntRange(min = 1, max = 50) int n) {
    Matrix a = sample(sort, n, n, 5).plus(1, sample(sort, n, n, 5).transpose());
    Eigen eigen = get(run -> run.use(EigenMethod.class).symmetric(a, run));
    same(get(run -> eigen.map(x -> x, run)), a, 1e-12);
    orthonormal(eigen.vectors(), 1e-13);
  }

  @Property(tries = 12, seed = "6")
  void aWeightedTriangleHasTheWeightedCrossProducts(@ForAll Sort sort, @ForAll boolean tall) {
    int m = tall ? 17_001 : 3;
    Matrix a = sample(sort, m, 6, 8);
    double[] weights =
        new SplittableRandom(9).doubles(m).map(u -> Math.floor(3 * u) + (tall ? 0 : 1)).toArray();
    double[][] columns = IntStream.range(0, 6).mapToObj(a::column).toArray(double[][]::new);
    double unit = Vectors.largest(a.values()) + Double.MIN_NORMAL;
    Matrix x = Matrix.tabulate(m, 6, (i, j) -> Math.sqrt(weights[i]) * a.get(i, j) / unit);
    for (String name : List.of("householder", "givens")) {
      Matrix r = get(run -> run.use(QrMethod.class, name).weightedTriangle(columns, weights, run));
      Matrix scaled = Matrix.tabulate(6, 6, (i, j) -> i > j ? 0 : r.get(i, j) / unit);
      same(times(scaled.transpose(), scaled), times(x.transpose(), x), 1e-13);
    }
  }

  @Test
  void aTallColumnThatIsNotFiniteIsRefused() {
    double[][] columns = {random(5000, 1, 1).values(), random(5000, 1, 2).values()};
    columns[1][4000] = Double.NaN;
    assertThatThrownBy(
            () ->
                get(
                    run ->
                        run.use(QrMethod.class).weightedTriangle(columns, new double[5000], run)))
        .hasMessageContaining("Row 4001, column 2");
  }

  @Test
  void tallProblemsAgreeWithTheirNormalEquations() {
    Matrix a = random(40_001, 7, 6);
    double[] b = random(40_001, 1, 7).values();
    Matrix gram = get(run -> run.use(Multiplier.class).gram(a, run));
    same(gram, times(a.transpose(), a), 1e-13);
    LeastSquares fit = get(run -> run.use(QrMethod.class).leastSquares(a, b, run));
    same(times(fit.r().transpose(), fit.r()), gram, 1e-13);
    for (String name : List.of("lu", "cholesky", "qr", "svd")) {
      Solution normal =
          get(run -> run.use(LinearSolver.class, name).solve(gram, a.transpose().times(b), run));
      same(Matrix.ofColumn(fit.coefficients()), normal.x(), 1e-11);
    }
    assertThat(fit.residualNorm())
        .isCloseTo(
            Vectors.norm(
                Matrix.ofColumn(b).plus(-1, Matrix.ofColumn(a.times(fit.coefficients()))).values()),
            within(1e-10));
  }
}
