package org.aleator.regression.selection;

import java.util.Arrays;
import java.util.stream.Stream;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;

/**
 * What is left of some columns, and of the response as the last of them, once others are regressed
 * out.
 */
record Residualized(double[][] columns, double[] squares) {
  static Residualized of(double[][] columns, double[] response) {
    double[][] all =
        Stream.concat(Arrays.stream(columns), Stream.<double[]>of(response))
            .map(double[]::clone)
            .toArray(double[][]::new);
    return new Residualized(
        all, DesignColumns.tabulate(all.length, j -> Vectors.dot(all[j], all[j])));
  }

  /** The residual sum of squares of these columns; infinite if they are dependent. */
  static double rss(double[][] columns, double[] response, int[] picked) {
    Residualized left =
        of(Arrays.stream(picked).mapToObj(j -> columns[j]).toArray(double[][]::new), response);
    for (int j = 0; j < picked.length; j++) {
      if (!left.takeOut(j, j + 1, left)) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return left.rss();
  }

  double rss() {
    return Vectors.dot(columns[columns.length - 1], columns[columns.length - 1]);
  }

  /** By how much a column would lower it; -1 if nothing is left of that column. */
  double gain(int j) {
    double left = Vectors.dot(columns[j], columns[j]);
    return left > 1e-20 * squares[j]
        ? Math.pow(Vectors.dot(columns[j], columns[columns.length - 1]), 2) / left
        : -1;
  }

  /**
   * Regresses column j out of those from a position on, into a remainder that may be this one.
   * False if nothing is left of it.
   */
  boolean takeOut(int j, int from, Residualized into) {
    double[] pivot = columns[j];
    double left = Vectors.dot(pivot, pivot);
    if (!(left > 1e-20 * squares[j])) {
      return false;
    }
    for (int k = from; k < columns.length; k++) {
      double share = k == j ? 0 : Vectors.dot(pivot, columns[k]) / left;
      for (int i = 0; i < pivot.length; i++) {
        into.columns[k][i] = columns[k][i] - share * pivot[i];
      }
    }
    return true;
  }
}
