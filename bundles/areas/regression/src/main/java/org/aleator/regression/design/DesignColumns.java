package org.aleator.regression.design;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.kernels.Vectors;

/** Arithmetic on arrays of columns. */
public final class DesignColumns {
  private static final int BLOCK = 4096;

  private DesignColumns() {}

  /** Work on the rows from one up to another. */
  @FunctionalInterface
  public interface RowTask {
    /** Does it, and returns these rows' share of a total. */
    double on(int from, int to);
  }

  /** Does the task on blocks of rows side by side, and adds up in order. */
  public static double inBlocks(int rows, Run run, RowTask task) {
    if (rows <= BLOCK) {
      return task.on(0, rows);
    }
    double[] parts = new double[(rows + BLOCK - 1) / BLOCK];
    run.parallel(parts.length, b -> parts[b] = task.on(b * BLOCK, Math.min(rows, (b + 1) * BLOCK)));
    return Vectors.sum(parts);
  }

  /** So many values of a function of the position. */
  public static double[] tabulate(int count, IntToDoubleFunction value) {
    double[] all = new double[count];
    Arrays.setAll(all, value);
    return all;
  }

  /** The first position at which a function of it is least. */
  public static int least(int count, IntToDoubleFunction value) {
    double[] all = tabulate(count, value);
    return IntStream.range(0, count)
        .reduce(0, (i, j) -> Double.compare(all[j], all[i]) < 0 ? j : i);
  }

  /** So many copies of a value. */
  public static double[] filled(int count, double value) {
    double[] all = new double[count];
    Arrays.fill(all, value);
    return all;
  }

  /** The values at these positions. */
  public static double[] pick(double[] x, int[] rows) {
    return tabulate(rows.length, i -> x[rows[i]]);
  }

  /** These rows of every column. */
  public static double[][] pick(double[][] columns, int[] rows) {
    return Arrays.stream(columns).map(column -> pick(column, rows)).toArray(double[][]::new);
  }

  /** Rows for columns, of which there is at least one. */
  public static double[][] transpose(double[][] a) {
    return IntStream.range(0, a[0].length)
        .mapToObj(j -> tabulate(a.length, i -> a[i][j]))
        .toArray(double[][]::new);
  }

  /** X b, where a coefficient that is NaN counts as 0. */
  public static double[] times(double[][] columns, double[] b, int rows, Run run) {
    return addTimes(new double[rows], 1, columns, b, run);
  }

  /** y - X b. */
  public static double[] residuals(RegressionProblem problem, double[] b, Run run) {
    return addTimes(problem.response().clone(), -1, problem.columns(), b, run);
  }

  private static double[] addTimes(
      double[] out, double sign, double[][] columns, double[] b, Run run) {
    int[] used =
        IntStream.range(0, columns.length).filter(j -> b[j] != 0 && !Double.isNaN(b[j])).toArray();
    double[][] picked = Arrays.stream(used).mapToObj(j -> columns[j]).toArray(double[][]::new);
    double[] factors = tabulate(used.length, k -> sign * b[used[k]]);
    inBlocks(
        out.length,
        run,
        (from, to) -> {
          int k = 0;
          for (; k + 4 <= used.length; k += 4) {
            org.aleator.kernels.Columns.addFour(picked, k, factors, out, from, to);
          }
          for (; k < used.length; k++) {
            Vectors.axpy(factors[k], picked[k], from, out, from, to - from);
          }
          return 0;
        });
    return out;
  }

  /** a - b. */
  public static double[] difference(double[] a, double[] b, Run run) {
    return difference(a, b, new double[a.length], run);
  }

  /** The same, into an array, which it returns. */
  public static double[] difference(double[] a, double[] b, double[] out, Run run) {
    inBlocks(
        out.length,
        run,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            out[i] = a[i] - b[i];
          }
          return 0;
        });
    return out;
  }

  /** The sum of w r^2. */
  public static double weightedSquares(double[] w, double[] r, Run run) {
    return inBlocks(
        w.length,
        run,
        (from, to) -> {
          double sum = 0;
          for (int i = from; i < to; i++) {
            sum += w[i] * r[i] * r[i];
          }
          return sum;
        });
  }

  /** The values at these positions among so many, and another value elsewhere. */
  public static double[] scatter(double[] values, int[] positions, int count, double elsewhere) {
    double[] all = filled(count, elsewhere);
    for (int k = 0; k < positions.length; k++) {
      all[positions[k]] = values[k];
    }
    return all;
  }
}
