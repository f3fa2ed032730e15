package org.aleator.kernels;

/**
 * A rectangle of an array, with entry (i, j) at {@code from + i * rowStep + j * columnStep}. One of
 * the steps is 1.
 */
public record View(double[] data, int from, int rows, int columns, int rowStep, int columnStep) {
  /** A whole matrix that is stored by rows. */
  public static View of(double[] data, int rows, int columns) {
    return new View(data, 0, rows, columns, columns, 1);
  }

  /** The place of an entry in the array. */
  public int at(int row, int column) {
    return from + row * rowStep + column * columnStep;
  }

  /** An entry. */
  public double get(int row, int column) {
    return data[at(row, column)];
  }

  /** The part of this height and width that starts at an entry. */
  public View part(int row, int column, int height, int width) {
    return new View(data, at(row, column), height, width, rowStep, columnStep);
  }

  /** The transpose, over the same array. */
  public View transposed() {
    return new View(data, from, columns, rows, columnStep, rowStep);
  }
}
