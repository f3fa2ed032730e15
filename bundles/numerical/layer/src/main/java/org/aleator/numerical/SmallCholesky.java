package org.aleator.numerical;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.api.linalg.Matrix;
import org.aleator.kernels.Vectors;

/**
 * A = L L' for a matrix that is small, or that is factored too often to go through a service.
 * Matrices are stored by rows, and only the lower triangle of A is read. The factor of a singular
 * matrix has a zero column for each variable that the earlier ones determine, and a solve gives
 * that variable zero.
 */
public final class SmallCholesky {
  /** What is left of a variance after rounding alone, as a share of it. */
  public static final double ROUNDING = 1e-15;

  private SmallCholesky() {}

  /**
   * Writes the factor into l, which may be a itself, and allocates nothing.
   *
   * @param negligible a variable with no more than this share of its variance left, given those
   *     before it, has none
   * @return how many variables have some left: n, if the matrix is positive definite
   */
  public static int factor(double[] a, int n, double negligible, double[] l) {
    int rank = 0;
    for (int i = 0; i < n; i++) {
      int row = i * n;
      double left = a[row + i] - eliminate(a, n, i, l);
      boolean spent = left <= negligible * Math.abs(a[row + i]);
      l[row + i] = spent ? 0 : Math.sqrt(left);
      rank += !spent && Double.isFinite(left) ? 1 : 0;
      Arrays.fill(l, row + i + 1, row + n, 0);
    }
    return rank;
  }

  /**
   * Fills in a row of L up to its diagonal. Returns the variance that the earlier variables
   * explain.
   */
  private static double eliminate(double[] a, int n, int i, double[] l) {
    int row = i * n;
    for (int j = 0; j < i; j++) {
      double pivot = l[j * n + j];
      l[row + j] = pivot == 0 ? 0 : (a[row + j] - dot(l, row, j * n, j)) / pivot;
    }
    return dot(l, row, row, i);
  }

  /**
   * Raises the diagonal of A, in place, until each variable has at least its floor of variance
   * left, and at least this share of what the earlier ones explain.
   */
  public static void raise(double[] a, double[] floors, double share) {
    int n = floors.length;
    double[] l = new double[n * n];
    for (int i = 0; i < n; i++) {
      double explained = eliminate(a, n, i, l);
      a[i * n + i] = Math.max(a[i * n + i], explained + Math.max(floors[i], share * explained));
      l[i * n + i] = Math.sqrt(a[i * n + i] - explained);
    }
  }

  /** A short sum is quicker in a plain loop than through a kernel. */
  private static double dot(double[] l, int first, int second, int count) {
    if (count >= 16) {
      return Vectors.dot(l, first, l, second, count);
    }
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += l[first + k] * l[second + k];
    }
    return sum;
  }

  /** The factor of a matrix that is known to be positive semidefinite. */
  public static double[] root(double[] a, int n) {
    double[] l = new double[n * n];
    factor(a, n, ROUNDING, l);
    return l;
  }

  /** The factor, if every variable keeps more than the negligible share of its variance. */
  public static Optional<double[]> definite(double[] a, int n, double negligible) {
    double[] l = new double[n * n];
    return factor(a, n, negligible, l) == n ? Optional.of(l) : Optional.empty();
  }

  /** The factor, unless the matrix is indefinite by more than its entries' rounding. */
  public static Optional<double[]> semidefinite(double[] a, int n, double negligible) {
    double[] l = new double[n * n];
    factor(a, n, negligible, l);
    for (int j = 0; j < n; j++) {
      for (int i = j; i < n && !(l[j * n + j] > 0); i++) {
        double rest = a[i * n + j] - dot(l, i * n, j * n, j);
        if (!(Math.abs(rest) <= 1e-6 * Math.sqrt(a[i * n + i]) * Math.sqrt(a[j * n + j]))) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(l);
  }

  /** The logarithm of the determinant of L, which is half that of A. */
  public static double logRootDeterminant(double[] l, int n) {
    double sum = 0;
    for (int i = 0; i < n; i++) {
      sum += Math.log(l[i * n + i]);
    }
    return sum;
  }

  /** The solution of L X = B, where B has n rows. */
  public static double[] forward(double[] l, double[] b, int n) {
    int c = b.length / n;
    double[] x = new double[b.length];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < c && l[i * n + i] != 0; j++) {
        double sum = b[i * c + j];
        for (int k = 0; k < i; k++) {
          sum -= l[i * n + k] * x[k * c + j];
        }
        x[i * c + j] = sum / l[i * n + i];
      }
    }
    return x;
  }

  /** The solution of L' X = B. */
  public static double[] backward(double[] l, double[] b, int n) {
    int c = b.length / n;
    double[] x = new double[b.length];
    for (int i = n - 1; i >= 0; i--) {
      for (int j = 0; j < c && l[i * n + i] != 0; j++) {
        double sum = b[i * c + j];
        for (int k = i + 1; k < n; k++) {
          sum -= l[k * n + i] * x[k * c + j];
        }
        x[i * c + j] = sum / l[i * n + i];
      }
    }
    return x;
  }

  /** The solution of A X = B. */
  public static double[] solve(double[] l, double[] b, int n) {
    return backward(l, forward(l, b, n), n);
  }

  /** The inverse of A, exactly symmetric, for where it is itself the answer. */
  public static double[] inverse(double[] l, int n) {
    double[] half = backward(l, Matrix.identity(n).values(), n);
    double[] inverse = new double[n * n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        inverse[i * n + j] = dot(half, i * n, j * n, n);
        inverse[j * n + i] = inverse[i * n + j];
      }
    }
    return inverse;
  }
}
