package org.aleator.api.linalg;

import java.util.function.BiConsumer;
import org.aleator.api.ConvertedBy;
import org.aleator.api.InputException;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A matrix known by what it does to vectors: a {@link Matrix}, a {@link SparseMatrix} or a lambda.
 * Any thread may use it.
 */
@ConsumerType
@ConvertedBy("linear-map")
public interface LinearMap {
  /** The number of rows. */
  int rows();

  /** The number of columns. */
  int columns();

  /** Fills in A x. The two arrays must differ. */
  void apply(double[] x, double[] out);

  /** The square map of order n whose lambda fills in its second array. */
  static LinearMap of(int n, BiConsumer<double[], double[]> product) {
    return new LinearMap() {
      @Override
      public int rows() {
        return n;
      }

      @Override
      public int columns() {
        return n;
      }

      @Override
      public void apply(double[] x, double[] out) {
        product.accept(x, out);
      }
    };
  }

  /** A x, as a new array. */
  default double[] times(double[] x) {
    if (x.length != columns()) {
      throw new InputException(
          "A " + shape() + " matrix cannot multiply a vector of " + x.length + " values.");
    }
    double[] out = new double[rows()];
    apply(x, out);
    return out;
  }

  /** All the entries; by default from one product for each column. */
  default Matrix dense() {
    double[] transposed = new double[Matrix.size(rows(), columns())];
    double[] unit = new double[columns()];
    for (int j = 0; j < unit.length; j++) {
      unit[j] = 1;
      System.arraycopy(times(unit), 0, transposed, j * rows(), rows());
      unit[j] = 0;
    }
    return Matrix.wrap(/* rows= */ columns(), /* columns= */ rows(), transposed).transpose();
  }

  /** The shape as messages give it: {@code 3 x 4}. */
  default String shape() {
    return rows() + " x " + columns();
  }

  /** Returns the order, or throws an {@link InputException} unless it is square. */
  default int requireSquare() {
    if (rows() != columns()) {
      throw new InputException("A square matrix is needed, and this one is " + shape() + ".");
    }
    return rows();
  }

  /** Throws an {@link InputException} unless a right side has as many rows as this. */
  default void requireRows(int count) {
    if (count != rows()) {
      throw new InputException(
          "The matrix is "
              + shape()
              + ", so the right side needs "
              + rows()
              + " rows, and it has "
              + count
              + ".");
    }
  }

  /**
   * Returns this, or throws an {@link InputException} that names a stored entry that is not finite.
   */
  default LinearMap requireFinite() {
    return this;
  }
}
