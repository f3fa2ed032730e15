package org.aleator.data.correlation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.CorrelationCoefficient;
import org.aleator.api.data.CorrelationMatrix;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;

/** The correlation of each pair of a table's columns. */
public final class Correlations {
  private Correlations() {}

  /**
   * On the rows that have every column.
   *
   * @param pairwise whether each pair uses all the rows that have those two instead
   */
  public static CorrelationMatrix of(
      Table columns, CorrelationCoefficient coefficient, boolean pairwise, Run run) {
    List<String> names = columns.names();
    Table table = pairwise ? columns : columns.complete(names, run);
    List<double[]> values = table.columns().stream().map(Column::numbers).toList();
    int count = names.size();
    double[][] r = new double[count][count];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j <= i; j++) {
        run.checkpoint();
        double[] x = values.get(i);
        double[] y = values.get(j);
        int[] rows =
            IntStream.range(0, x.length)
                .filter(row -> !Double.isNaN(x[row]) && !Double.isNaN(y[row]))
                .toArray();
        double found =
            rows.length < 2 ? Double.NaN : coefficient.of(picked(x, rows), picked(y, rows), run);
        r[i][j] = i == j && !Double.isNaN(found) ? 1 : found;
        r[j][i] = r[i][j];
      }
      if (Double.isNaN(r[i][i])) {
        run.warn(
            "The column "
                + names.get(i)
                + " is constant, infinite or too short, so it has no correlations.");
      }
    }
    Matrix matrix = Matrix.tabulate(count, count, (i, j) -> r[i][j]);
    if (pairwise && values.stream().flatMapToDouble(Arrays::stream).anyMatch(Double::isNaN)) {
      run.warn(
          "The pairs use different rows, so the matrix need not be positive definite, and a pair with too few has no value.");
    }
    return new CorrelationMatrix(
        names, matrix, table.rowCount(), columns.rowCount() - table.rowCount());
  }

  private static double[] picked(double[] x, int[] rows) {
    return rows.length == x.length ? x : Arrays.stream(rows).mapToDouble(row -> x[row]).toArray();
  }
}
