package org.aleator.numerical;

import java.util.Arrays;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.numerical.ConditionedColumns;
import org.aleator.kernels.Moments;
import org.aleator.kernels.Vectors;

/**
 * Columns that are centred and scaled for a fit, with the way back to the user's units. A fit that
 * sees only these cannot depend on the units or the origin of a column.
 *
 * @param columns the new columns; a constant one has become zeros
 * @param centres what was taken from each
 * @param scales what each was then divided by: its standard deviation with divisor n, or else 1
 */
public record Conditioning(double[][] columns, double[] centres, double[] scales)
    implements ConditionedColumns {
  private static final int COLUMNS_IN_A_TASK = 64;

  /** A spread of this share of the mean is that of rounding. */
  private static final double CONSTANT = 1e-14;

  /** With equal weights. */
  public static Conditioning of(double[][] x, boolean centre, boolean scale, Run run) {
    double[] weights = new double[x.length == 0 ? 0 : x[0].length];
    Arrays.fill(weights, 1);
    return of(x, weights, centre, scale, run);
  }

  /** By weighted moments. Centre only for a model that has an intercept to take up the shift. */
  public static Conditioning of(
      double[][] x, double[] weights, boolean centre, boolean scale, Run run) {
    Conditioning all =
        new Conditioning(new double[x.length][], new double[x.length], new double[x.length]);
    double total = Vectors.sum(weights);
    boolean even = Arrays.stream(weights).allMatch(w -> w == 1);
    run.parallel(
        (x.length + COLUMNS_IN_A_TASK - 1) / COLUMNS_IN_A_TASK,
        task -> {
          int first = COLUMNS_IN_A_TASK * task;
          for (int j = first; j < Math.min(x.length, first + COLUMNS_IN_A_TASK); j++) {
            double mean = centre ? mean(x[j], weights, total) : 0;
            double spread = spread(x[j], mean, weights, even) / Math.sqrt(total);
            boolean varies = spread > CONSTANT * Math.abs(mean);
            all.centres[j] = mean;
            all.scales[j] = scale && varies ? spread : 1;
            all.columns[j] = varies ? all.apply(j, x[j]) : new double[weights.length];
          }
        });
    return all;
  }

  /**
   * A second pass mends the rounding of the sum, where the spread is small enough for it to show.
   */
  private static double mean(double[] x, double[] weights, double total) {
    double rough = Vectors.dot(x, weights) / total;
    return x.length == 0 || Moments.isSpread(x[0], rough)
        ? rough
        : rough + Vectors.centredDot(x, rough, weights, 0, x.length) / total;
  }

  /**
   * The root of the weighted sum of squared deviations, also where the squares overflow or
   * underflow.
   */
  private static double spread(double[] x, double mean, double[] weights, boolean even) {
    double squares = even ? Vectors.centredDot(x, mean, x, mean, x.length) : 0;
    if (squares > 1e-280 && squares < 1e280) {
      return Math.sqrt(squares);
    }
    double[] deviations = new double[x.length];
    Arrays.setAll(deviations, i -> Math.sqrt(weights[i]) * (x[i] - mean));
    return Vectors.norm(deviations);
  }

  @Override
  public double[] apply(int j, double[] values) {
    double centre = centres[j];
    double factor = 1 / scales[j];
    double[] z = new double[values.length];
    for (int i = 0; i < z.length; i++) {
      z[i] = (values[i] - centre) * factor;
    }
    return z;
  }

  @Override
  public double[] restore(double constant, double[] slopes, boolean intercept) {
    int first = intercept ? 1 : 0;
    double[] all = new double[scales.length + first];
    for (int j = 0; j < scales.length; j++) {
      if (slopes[j] != 0) {
        all[j + first] = slopes[j] / scales[j];
      }
    }
    if (intercept) {
      all[0] = constant - Vectors.dot(all, 1, centres, 0, centres.length) + 0.0;
    }
    return all;
  }

  @Override
  public Matrix restore(Matrix covariance, boolean intercept) {
    Matrix half = restoreRows(covariance, intercept);
    return restoreRows(half.transpose(), intercept);
  }

  private Matrix restoreRows(Matrix a, boolean intercept) {
    double[][] rows = new double[a.rows()][];
    for (int i = 0; i < rows.length; i++) {
      double[] row = a.row(i);
      rows[i] = restore(row[0], Arrays.copyOfRange(row, intercept ? 1 : 0, row.length), intercept);
    }
    return Matrix.of(rows);
  }
}
