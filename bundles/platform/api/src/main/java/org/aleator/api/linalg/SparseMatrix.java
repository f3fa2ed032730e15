package org.aleator.api.linalg;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.result.Shown;

/** A matrix in compressed rows. Immutable, provided that nobody writes to its arrays. */
public final class SparseMatrix implements LinearMap, Shown {
  private final int columns;
  private final int[] starts;
  private final int[] indices;
  private final double[] values;

  private SparseMatrix(int columns, int[] starts, int[] indices, double[] values) {
    this.columns = columns;
    this.starts = starts;
    this.indices = indices;
    this.values = values;
  }

  /**
   * The matrix with {@code value[k]} at {@code (row[k], column[k])}, counting from 0. Entries may
   * come in any order; those at one place add up.
   */
  public static SparseMatrix of(int rows, int columns, int[] row, int[] column, double[] value) {
    if (rows < 0 || columns < 0 || row.length != value.length || column.length != value.length) {
      throw new InputException(
          "A sparse matrix needs a shape that is not negative, and a row and a column for each value.");
    }
    int[] starts = new int[rows + 1];
    for (int k = 0; k < value.length; k++) {
      if (row[k] < 0 || row[k] >= rows || column[k] < 0 || column[k] >= columns) {
        throw new InputException(
            "The entry ("
                + row[k]
                + ", "
                + column[k]
                + ") lies outside a "
                + rows
                + " x "
                + columns
                + " matrix.");
      }
      starts[row[k] + 1]++;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    int[] next = starts.clone();
    long[] keys = new long[value.length];
    for (int k = 0; k < value.length; k++) {
      keys[next[row[k]]++] = (long) column[k] << 32 | k;
    }
    int[] indices = new int[value.length];
    double[] values = new double[value.length];
    int count = 0;
    for (int i = 0; i < rows; i++) {
      int from = starts[i];
      starts[i] = count;
      Arrays.sort(keys, from, next[i]);
      for (int k = from; k < next[i]; k++) {
        int j = (int) (keys[k] >>> 32);
        if (k == from || indices[count - 1] != j) {
          indices[count++] = j;
        }
        values[count - 1] += value[(int) keys[k]];
      }
    }
    starts[rows] = count;
    return count == values.length
        ? new SparseMatrix(columns, starts, indices, values)
        : new SparseMatrix(
            columns, starts, Arrays.copyOf(indices, count), Arrays.copyOf(values, count));
  }

  /**
   * The entries of a map that are not zero. It takes one product for each column, unless the map is
   * sparse already.
   */
  public static SparseMatrix of(LinearMap map) {
    if (map instanceof SparseMatrix sparse) {
      return sparse;
    }
    double[] all = map.dense().values();
    int n = map.columns();
    int[] kept = IntStream.range(0, all.length).filter(k -> all[k] != 0).toArray();
    return of(
        map.rows(),
        n,
        Arrays.stream(kept).map(k -> k / n).toArray(),
        Arrays.stream(kept).map(k -> k % n).toArray(),
        Arrays.stream(kept).mapToDouble(k -> all[k]).toArray());
  }

  @Override
  public int rows() {
    return starts.length - 1;
  }

  @Override
  public int columns() {
    return columns;
  }

  /** Where each row's entries start, and then their count. Only read it. */
  public int[] starts() {
    return starts;
  }

  /** The column of each entry, rising within a row. Only read it. */
  public int[] indices() {
    return indices;
  }

  /** The stored entries, row after row. Only read it. */
  public double[] values() {
    return values;
  }

  /** The row of each entry, as a new array. */
  public int[] entryRows() {
    int[] rows = new int[values.length];
    for (int i = 0; i < rows(); i++) {
      Arrays.fill(rows, starts[i], starts[i + 1], i);
    }
    return rows;
  }

  /** An entry; positions count from 0. */
  public double get(int row, int column) {
    int k =
        Arrays.binarySearch(
            indices, starts[row], starts[row + 1], Objects.checkIndex(column, columns));
    return k < 0 ? 0 : values[k];
  }

  /** One row's product with x. */
  public double rowTimes(int row, double[] x) {
    double sum = 0;
    for (int k = starts[row]; k < starts[row + 1]; k++) {
      sum += values[k] * x[indices[k]];
    }
    return sum;
  }

  @Override
  public void apply(double[] x, double[] out) {
    for (int i = 0; i < rows(); i++) {
      out[i] = rowTimes(i, x);
    }
  }

  @Override
  public Matrix dense() {
    return Matrix.tabulate(rows(), columns, this::get);
  }

  @Override
  public SparseMatrix requireFinite() {
    for (int k = 0; k < values.length; k++) {
      if (!Double.isFinite(values[k])) {
        throw new InputException(
            "Row "
                + (entryRows()[k] + 1)
                + ", column "
                + (indices[k] + 1)
                + " is "
                + values[k]
                + ", and every entry must be finite.");
      }
    }
    return this;
  }

  /** The shape, and the entries with positions that count from 1. */
  @Override
  public Object shown() {
    return new Entries(
        rows(),
        columns,
        Arrays.stream(entryRows()).mapToDouble(i -> i + 1).toArray(),
        Arrays.stream(indices).mapToDouble(j -> j + 1).toArray(),
        values);
  }

  @Override
  public String toString() {
    return "sparse " + shape() + " matrix of " + values.length + " entries";
  }

  private record Entries(int rows, int columns, double[] row, double[] column, double[] entry) {}
}
