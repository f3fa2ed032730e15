package org.aleator.numerical;

import org.aleator.kernels.Vectors;

/**
 * P A = L U for a matrix that is factored too often to go through a service. It is stored by rows.
 */
public final class SmallLu {
  private final double[] factors;
  private final int n;

  private SmallLu(double[] factors, int n) {
    this.factors = factors;
    this.n = n;
  }

  /** Factors a copy of the matrix. If it is singular, solutions are not finite. */
  public static SmallLu of(double[] a, int n) {
    double[] factors = new double[n * n + n];
    factor(a, n, factors);
    return new SmallLu(factors, n);
  }

  /** Writes L and U, and after them the row that was swapped with each. */
  public static void factor(double[] a, int n, double[] lu) {
    System.arraycopy(a, 0, lu, 0, n * n);
    for (int k = 0; k < n; k++) {
      int pivot = k;
      for (int i = k + 1; i < n; i++) {
        pivot = Math.abs(lu[i * n + k]) > Math.abs(lu[pivot * n + k]) ? i : pivot;
      }
      lu[n * n + k] = pivot;
      for (int j = 0; j < n && pivot != k; j++) {
        double kept = lu[k * n + j];
        lu[k * n + j] = lu[pivot * n + j];
        lu[pivot * n + j] = kept;
      }
      for (int i = k + 1; i < n && lu[k * n + k] != 0; i++) {
        lu[i * n + k] /= lu[k * n + k];
        Vectors.axpy(-lu[i * n + k], lu, k * n + k + 1, lu, i * n + k + 1, n - k - 1);
      }
    }
  }

  /** Replaces the n numbers of b from this place on by the solution of A x = b. */
  public void solve(double[] b, int from) {
    for (int i = 0; i < n; i++) {
      int pivot = from + (int) factors[n * n + i];
      double swapped = b[pivot];
      b[pivot] = b[from + i];
      b[from + i] = swapped - Vectors.dot(factors, i * n, b, from, i);
    }
    for (int i = n - 1; i >= 0; i--) {
      b[from + i] =
          (b[from + i] - Vectors.dot(factors, i * n + i + 1, b, from + i + 1, n - i - 1))
              / factors[i * n + i];
    }
  }
}
