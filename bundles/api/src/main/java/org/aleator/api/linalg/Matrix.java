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
public final class Matrix implements Shown {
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

  /** The number of rows. */
  public int rows() {
    return rows;
  }

  /** The number of columns. */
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
}
