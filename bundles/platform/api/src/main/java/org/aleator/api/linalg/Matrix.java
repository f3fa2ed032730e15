package org.aleator.api.linalg;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.aleator.api.ConvertedBy;
import org.aleator.api.InputException;
import org.aleator.api.result.Shown;
import org.jspecify.annotations.Nullable;

/** A dense matrix, stored by rows. Immutable, provided that nobody writes to its array. */
@ConvertedBy("matrix")
public final class Matrix implements LinearMap, Shown {
  private final int rows;
  private final int columns;
  private final double[] values;

  private Matrix(int rows, int columns, double[] values) {
    if (rows < 0 || columns < 0 || (long) rows * columns != values.length) {
      throw new InputException(
          values.length + " values do not make a " + rows + " x " + columns + " matrix.");
    }
    this.rows = rows;
    this.columns = columns;
    this.values = values;
  }

  /** A copy of the rows. */
  public static Matrix of(double[]... rows) {
    int columns = rows.length == 0 ? 0 : rows[0].length;
    double[] values = new double[Math.multiplyExact(rows.length, columns)];
    for (int i = 0; i < rows.length; i++) {
      if (rows[i].length != columns) {
        throw new InputException(
            "Row "
                + (i + 1)
                + " of the matrix has "
                + rows[i].length
                + " values, and row 1 has "
                + columns
                + ".");
      }
      System.arraycopy(rows[i], 0, values, i * columns, columns);
    }
    return new Matrix(rows.length, columns, values);
  }

  /** The matrix over this array, row after row. The caller gives the array up. */
  public static Matrix wrap(int rows, int columns, double[] values) {
    return new Matrix(rows, columns, values);
  }

  /** The matrix of one column, over a copy of the vector. */
  public static Matrix ofColumn(double... vector) {
    return new Matrix(vector.length, 1, vector.clone());
  }

  /** The square matrix with this diagonal. */
  public static Matrix ofDiagonal(double... diagonal) {
    int n = diagonal.length;
    double[] values = new double[size(n, n)];
    for (int i = 0; i < n; i++) {
      values[i * n + i] = diagonal[i];
    }
    return new Matrix(n, n, values);
  }

  /** The identity of order n. */
  public static Matrix identity(int n) {
    double[] ones = new double[n];
    Arrays.fill(ones, 1);
    return ofDiagonal(ones);
  }

  /** The matrix whose entries a function gives. */
  public static Matrix tabulate(int rows, int columns, Entry entry) {
    double[] values = new double[size(rows, columns)];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        values[i * columns + j] = entry.at(i, j);
      }
    }
    return new Matrix(rows, columns, values);
  }

  /** The length of the array for this shape, which is refused if it cannot fit in memory. */
  public static int size(long rows, long columns) {
    double size = (double) rows * (double) columns;
    if (size > Integer.MAX_VALUE - 8
        || (size > 1e6 && 8 * size > Runtime.getRuntime().maxMemory())) {
      throw new InputException(
          "A dense "
              + rows
              + " x "
              + columns
              + " matrix does not fit in memory. For a sparse system, use an iterative method.");
    }
    return (int) size;
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public int columns() {
    return columns;
  }

  /** An entry; positions count from 0. */
  public double get(int row, int column) {
    return values[row * columns + Objects.checkIndex(column, columns)];
  }

  /** A copy of a row. */
  public double[] row(int row) {
    Objects.checkIndex(row, rows);
    return Arrays.copyOfRange(values, row * columns, (row + 1) * columns);
  }

  /** A copy of a column. */
  public double[] column(int column) {
    return IntStream.range(0, rows).mapToDouble(i -> get(i, column)).toArray();
  }

  /** The entries (i, i). */
  public double[] diagonal() {
    return IntStream.range(0, Math.min(rows, columns)).mapToDouble(i -> get(i, i)).toArray();
  }

  /** The transpose. */
  public Matrix transpose() {
    double[] out = new double[values.length];
    // Strips of 16 rows keep both sides of the copy in cache.
    for (int top = 0; top < rows; top += 16) {
      int bottom = Math.min(rows, top + 16);
      for (int j = 0; j < columns; j++) {
        for (int i = top; i < bottom; i++) {
          out[j * rows + i] = values[i * columns + j];
        }
      }
    }
    return new Matrix(columns, rows, out);
  }

  /** This plus a multiple of another of the same shape. */
  public Matrix plus(double factor, Matrix other) {
    if (rows != other.rows || columns != other.columns) {
      throw new InputException(
          "A " + shape() + " matrix and a " + other.shape() + " one cannot be added.");
    }
    return tabulate(rows, columns, (i, j) -> get(i, j) + factor * other.get(i, j));
  }

  /** Whether it is square and equals its transpose, but for rounding. */
  public boolean isSymmetric() {
    for (int i = 0; i < rows && rows == columns; i++) {
      for (int j = 0; j < i; j++) {
        double scale =
            Math.abs(get(i, j)) + Math.sqrt(Math.abs(get(i, i))) * Math.sqrt(Math.abs(get(j, j)));
        if (!(Math.abs(get(i, j) - get(j, i)) <= 1e-12 * scale)) {
          return false;
        }
      }
    }
    return rows == columns;
  }

  /** Returns this, or throws an {@link InputException} unless it is finite and symmetric. */
  public Matrix requireSymmetric() {
    requireSquare();
    if (!requireFinite().isSymmetric()) {
      throw new InputException(
          "A symmetric matrix is needed, and this one differs from its transpose.");
    }
    return this;
  }

  @Override
  public Matrix requireFinite() {
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        throw new InputException(
            "Row "
                + (i / columns + 1)
                + ", column "
                + (i % columns + 1)
                + " is "
                + values[i]
                + ", and every entry must be finite.");
      }
    }
    return this;
  }

  @Override
  public void apply(double[] x, double[] out) {
    for (int i = 0; i < rows; i++) {
      out[i] = Triangular.dot(values, i * columns, x, 0, columns);
    }
  }

  @Override
  public Matrix dense() {
    return this;
  }

  /** The entries, row after row. This is the matrix's own array: only read it. */
  public double[] values() {
    return values;
  }

  @Override
  public Object shown() {
    return IntStream.range(0, rows).mapToObj(this::row).toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Matrix that
        && rows == that.rows
        && columns == that.columns
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return 31 * columns + Arrays.hashCode(values);
  }

  /** The matrix as an option would take it. */
  @Override
  public String toString() {
    return IntStream.range(0, rows).mapToObj(i -> Arrays.toString(row(i))).toList().toString();
  }

  /** An entry as a function of its place. */
  @FunctionalInterface
  public interface Entry {
    /** The entry; positions count from 0. */
    double at(int row, int column);
  }
}
