package org.aleator.linalg.direct;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.Lu;
import org.aleator.api.linalg.LuMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Solution;
import org.aleator.api.linalg.Triangular;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.linalg.dense.Norms;

/** Estimates condition numbers, and tells the user what they cost. */
public final class Condition {
  /** Beyond this, half of the digits may be gone. */
  private static final double POOR = 1e8;

  /** Beyond this, rounding alone can make the matrix singular. */
  private static final double HOPELESS = 0x1p53;

  private static final int MOST_STEPS = 5;

  private Condition() {}

  /**
   * The condition number in the 1-norm, from a few solves with A and A'. A lower bound, seldom out
   * by a factor of 3; Hager (1984), Higham (1988).
   */
  static double estimate(
      Matrix a, UnaryOperator<double[]> solve, UnaryOperator<double[]> solveTransposed) {
    int n = a.rows();
    double[] alternating =
        IntStream.range(0, n)
            .mapToDouble(i -> (i % 2 == 0 ? 1 : -1) * (1 + i / Math.max(1.0, n - 1)))
            .toArray();
    double best = mass(solve.apply(alternating)) / mass(alternating);
    double[] x = new double[n];
    Arrays.fill(x, 1.0 / n);
    int last = -1;
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] y = solve.apply(x);
      best = Math.max(best, mass(y));
      double[] slope = solveTransposed.apply(Arrays.stream(y).map(v -> v < 0 ? -1 : 1).toArray());
      int steepest =
          IntStream.range(0, n)
              .reduce(0, (i, j) -> Math.abs(slope[j]) > Math.abs(slope[i]) ? j : i);
      if (steepest == last) {
        break;
      }
      last = steepest;
      x = new double[n];
      x[steepest] = 1;
    }
    return Double.isNaN(best) ? Double.POSITIVE_INFINITY : best * Norms.one(a);
  }

  /**
   * The same for a square matrix, once its rows and columns are scaled. Infinite if it is singular.
   */
  public static double of(Matrix a, Run run) {
    Matrix scaled = Equilibration.of(a).matrix(a);
    Lu lu = run.use(LuMethod.class).factor(scaled, run);
    return lu.verdict().isOk()
        ? estimate(scaled, lu::solve, lu::solveTransposed)
        : Double.POSITIVE_INFINITY;
  }

  /** The same for a triangle. */
  static double estimate(Matrix t, Triangular shape) {
    return estimate(
        t,
        b -> {
          double[] x = b.clone();
          shape.solve(t.values(), x.length, x, 1);
          return x;
        },
        b -> {
          double[] x = b.clone();
          shape.solveTransposed(t.values(), x.length, x, 1);
          return x;
        });
  }

  private static double mass(double[] x) {
    return Arrays.stream(x).map(Math::abs).sum();
  }

  /** Refuses a system that is empty, not finite or of mismatched shapes. */
  public static void check(LinearMap a, Matrix b) {
    if (a.rows() == 0 || a.columns() == 0) {
      throw new InputException("The matrix is empty: it is " + a.shape() + ".");
    }
    a.requireFinite().requireRows(b.rows());
    try {
      b.requireFinite();
    } catch (InputException e) {
      throw new InputException("In the right side: " + e.getMessage(), e);
    }
  }

  /** Warns if the condition number costs many digits, and is undefined if it costs all. */
  public static Verdict judge(double condition, Run run) {
    String number = String.format(Locale.ROOT, "%.1e", condition);
    if (!(condition < HOPELESS)) {
      return Verdict.undefined(
          "The matrix is singular to working precision: its condition number is about "
              + number
              + ", so no digits remain. linalg:solve --method svd gives the shortest least-squares solution.");
    }
    if (condition > POOR) {
      run.warn(
          "The matrix is ill-conditioned: its condition number is about "
              + number
              + ", so about "
              + (int) Math.log10(HOPELESS / condition)
              + " of 16 digits remain.");
    }
    return Verdict.OK;
  }

  /** The solution, with the verdict that its condition number earns. */
  public static Solution solution(Matrix x, double condition, Run run) {
    Verdict verdict = judge(condition, run);
    if (verdict.isOk() && !Double.isFinite(Vectors.largest(x.values()))) {
      verdict = Verdict.failed("The solution overflows. Scale the system.");
    }
    return new Solution(
        verdict.isOk() ? x : Matrix.tabulate(x.rows(), x.columns(), (i, j) -> Double.NaN),
        Optional.of(condition),
        Optional.empty(),
        verdict);
  }
}
