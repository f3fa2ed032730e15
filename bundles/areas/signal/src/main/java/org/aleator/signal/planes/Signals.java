package org.aleator.signal.planes;

import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Verdict;

/** A signal is held as a matrix, and a series as one row. */
public final class Signals {
  private Signals() {}

  /** One column as one row, and anything else as it is. */
  public static Matrix seriesAsRow(Matrix a) {
    return a.columns() == 1 ? Matrix.wrap(1, a.rows(), a.values()) : a;
  }

  /** A series as a vector, and anything else as a matrix. */
  public static Object shown(Matrix a) {
    return a.rows() == 1 ? a.values() : a;
  }

  /** Transforms each row and then, unless it is a series, each column. */
  public static Matrix separably(Matrix a, UnaryOperator<double[]> transform) {
    Matrix across = eachRow(a, transform);
    return a.rows() == 1 ? across : eachRow(across.transpose(), transform).transpose();
  }

  private static Matrix eachRow(Matrix a, UnaryOperator<double[]> transform) {
    return Matrix.of(
        IntStream.range(0, a.rows())
            .mapToObj(i -> transform.apply(a.row(i)))
            .toArray(double[][]::new));
  }

  /** With zeros after each side, up to the length that the function gives it. */
  public static Matrix padded(Matrix a, IntUnaryOperator length) {
    return Matrix.tabulate(
        length.applyAsInt(a.rows()),
        length.applyAsInt(a.columns()),
        (i, j) -> i < a.rows() && j < a.columns() ? a.get(i, j) : 0);
  }

  /** Failed, if any value is not finite. */
  public static Verdict finite(Matrix... parts) {
    for (Matrix part : parts) {
      for (double value : part.values()) {
        if (!Double.isFinite(value)) {
          return Verdict.failed("The transform overflows. Scale the signal down.");
        }
      }
    }
    return Verdict.OK;
  }
}
