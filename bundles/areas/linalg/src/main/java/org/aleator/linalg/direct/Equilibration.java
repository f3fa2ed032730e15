package org.aleator.linalg.direct;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.aleator.api.linalg.Matrix;
import org.aleator.kernels.Vectors;
import org.aleator.linalg.dense.Norms;

/**
 * Powers of two that divide the rows and columns of a system, so that mere units are not taken for
 * ill-conditioning.
 */
record Equilibration(double[] rows, double[] columns) {
  /** Brings the largest entry of each row, and then of each column, near 1. */
  static Equilibration of(Matrix a) {
    return withRows(
        a,
        IntStream.range(0, a.rows())
            .mapToDouble(i -> Norms.unit(Vectors.largest(a.row(i))))
            .toArray());
  }

  /** Leaves the rows alone, as least squares must. */
  static Equilibration ofColumns(Matrix a) {
    return withRows(a, IntStream.range(0, a.rows()).mapToDouble(i -> 1).toArray());
  }

  /** Brings the diagonal near 1, and keeps symmetry. */
  static Equilibration symmetric(Matrix a) {
    double[] units =
        Arrays.stream(a.diagonal()).map(x -> Norms.unit(Math.sqrt(Math.abs(x)))).toArray();
    return new Equilibration(units, units);
  }

  private static Equilibration withRows(Matrix a, double[] rows) {
    double[] largest = new double[a.columns()];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < largest.length; j++) {
        largest[j] = Math.max(largest[j], Math.abs(a.get(i, j) / rows[i]));
      }
    }
    return new Equilibration(rows, Arrays.stream(largest).map(Norms::unit).toArray());
  }

  Matrix matrix(Matrix a) {
    return Matrix.tabulate(a.rows(), a.columns(), (i, j) -> a.get(i, j) / rows[i] / columns[j]);
  }

  /** The solution of the system as it was given, by a solver of the scaled one. */
  Matrix solve(UnaryOperator<Matrix> scaled, Matrix b) {
    Matrix y =
        scaled.apply(Matrix.tabulate(b.rows(), b.columns(), (i, j) -> b.get(i, j) / rows[i]));
    return Matrix.tabulate(y.rows(), y.columns(), (i, j) -> y.get(i, j) / columns[i]);
  }
}
