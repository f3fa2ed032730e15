package org.aleator.mixed.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.linalg.CholeskyMethod;
import org.aleator.api.linalg.Matrix;

/**
 * A symmetric matrix of a known pattern that is filled in, and then overwritten by its factor L.
 * For one thread.
 */
public final class SparseCholesky {
  private final FactorPattern pattern;
  private final int order;
  private final double[] values;
  private final double[] dense;

  /** Begins as the identity. */
  public SparseCholesky(FactorPattern pattern) {
    this.pattern = pattern;
    order = pattern.size - pattern.head;
    values = new double[pattern.rows.length];
    dense = new double[Matrix.size(order, order)];
    for (int j = 0; j < pattern.head; j++) {
      values[pattern.starts[j]] = 1;
    }
    for (int j = 0; j < order; j++) {
      dense[j * order + j] = 1;
    }
  }

  /** Adds to the entry at a {@link FactorPattern#place}, and so to its mirror image. */
  public void add(int place, double value) {
    if (place >= 0) {
      values[place] += value;
    } else {
      dense[~place] += value;
    }
  }

  /**
   * Factors the sparse columns from the left, each by the earlier ones that reach its row, and
   * hands what remains to the dense method. Returns whether the matrix is positive definite.
   */
  public boolean factor(CholeskyMethod method, Run run) {
    int head = pattern.head;
    int[] starts = pattern.starts;
    int[] rows = pattern.rows;
    double[] work = new double[pattern.size];
    // The columns whose next entry is in row j form a list from waiting[j]; each has reached its
    // cursor.
    int[] waiting = new int[head];
    int[] links = new int[head];
    int[] cursors = new int[head];
    Arrays.fill(waiting, -1);
    for (int j = 0; j < head; j++) {
      int end = starts[j + 1];
      for (int at = starts[j]; at < end; at++) {
        work[rows[at]] = values[at];
      }
      int k = waiting[j];
      while (k >= 0) {
        int following = links[k];
        double factor = values[cursors[k]];
        for (int at = cursors[k]; at < starts[k + 1]; at++) {
          work[rows[at]] -= factor * values[at];
        }
        queue(k, cursors[k] + 1, waiting, links, cursors);
        k = following;
      }
      if (!(work[j] > 0)) {
        return false;
      }
      double inverse = 1 / Math.sqrt(work[j]);
      for (int at = starts[j]; at < end; at++) {
        values[at] = work[rows[at]] * inverse;
      }
      queue(j, starts[j] + 1, waiting, links, cursors);
      updateDense(starts[j], end);
    }
    run.checkpoint();
    return order == 0 || method.factorInPlace(dense, order, run) == 0;
  }

  private void queue(int column, int cursor, int[] waiting, int[] links, int[] cursors) {
    if (cursor < pattern.starts[column + 1] && pattern.rows[cursor] < pattern.head) {
      cursors[column] = cursor;
      links[column] = waiting[pattern.rows[cursor]];
      waiting[pattern.rows[cursor]] = column;
    }
  }

  /** Takes the outer product of a column's entries in the dense rows from the dense triangle. */
  private void updateDense(int start, int end) {
    int[] rows = pattern.rows;
    int head = pattern.head;
    int from = end;
    while (from > start && rows[from - 1] >= head) {
      from--;
    }
    for (int a = from; a < end; a++) {
      int line = (rows[a] - head) * order - head;
      double factor = values[a];
      for (int b = from; b <= a; b++) {
        dense[line + rows[b]] -= factor * values[b];
      }
    }
  }

  /**
   * That of the matrix, once it is factored. The sum is compensated, since its differences are
   * taken.
   */
  public double logDeterminant() {
    return 2
        * IntStream.range(0, pattern.size)
            .mapToDouble(
                j ->
                    Math.log(
                        j < pattern.head
                            ? values[pattern.starts[j]]
                            : dense[(j - pattern.head) * (order + 1)]))
            .sum();
  }

  /** Overwrites b with the solution of L x = b, and returns it. */
  public double[] forward(double[] b) {
    for (int j = 0; j < pattern.head; j++) {
      b[j] /= values[pattern.starts[j]];
      for (int at = pattern.starts[j] + 1; at < pattern.starts[j + 1]; at++) {
        b[pattern.rows[at]] -= values[at] * b[j];
      }
    }
    for (int i = 0; i < order; i++) {
      double sum = b[pattern.head + i];
      for (int j = 0; j < i; j++) {
        sum -= dense[i * order + j] * b[pattern.head + j];
      }
      b[pattern.head + i] = sum / dense[i * order + i];
    }
    return b;
  }

  /** Overwrites b with the solution of L' x = b, and returns it. */
  public double[] backward(double[] b) {
    for (int i = order - 1; i >= 0; i--) {
      double x = b[pattern.head + i] / dense[i * order + i];
      b[pattern.head + i] = x;
      for (int j = 0; j < i; j++) {
        b[pattern.head + j] -= dense[i * order + j] * x;
      }
    }
    for (int j = pattern.head - 1; j >= 0; j--) {
      for (int at = pattern.starts[j] + 1; at < pattern.starts[j + 1]; at++) {
        b[j] -= values[at] * b[pattern.rows[at]];
      }
      b[j] /= values[pattern.starts[j]];
    }
    return b;
  }
}
