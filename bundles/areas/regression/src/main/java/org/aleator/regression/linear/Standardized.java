package org.aleator.regression.linear;

import java.util.Arrays;
import org.aleator.api.Run;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;

/**
 * Columns that are centred and scaled, with divisor n. A constant column becomes zeros.
 *
 * @param columns the new columns
 * @param centres what was taken from each; 0 without an intercept
 * @param scales what each was then divided by
 */
public record Standardized(double[][] columns, double[] centres, double[] scales) {
  /** Centres and scales by weighted moments. */
  public static Standardized of(
      double[][] x, double[] weights, boolean centre, boolean scale, Run run) {
    Standardized all =
        new Standardized(
            new double[x.length][], new double[x.length], DesignColumns.filled(x.length, 1));
    int n = weights.length;
    double total = Vectors.sum(weights);
    boolean even = Arrays.stream(weights).allMatch(w -> w == 1);
    run.parallel(
        (x.length + 63) / 64,
        block -> {
          for (int j = 64 * block; j < Math.min(x.length, 64 * block + 64); j++) {
            double[] column = x[j];
            double mean = centre ? Vectors.dot(column, weights) / total : 0;
            double squares =
                even
                    ? Vectors.centredDot(column, mean, column, mean, n)
                    : Vectors.sum(
                        DesignColumns.tabulate(
                            n, i -> weights[i] * (column[i] - mean) * (column[i] - mean)));
            double spread = Math.sqrt(squares / total);
            double[] z = new double[n];
            if (spread > 1e-14 * Math.abs(mean)) {
              all.scales[j] = scale ? spread : 1;
              double factor = 1 / all.scales[j];
              for (int i = 0; i < n; i++) {
                z[i] = (column[i] - mean) * factor;
              }
            }
            all.centres[j] = mean;
            all.columns[j] = z;
          }
        });
    return all;
  }

  /** The coefficients for the original columns, after the intercept if there is to be one. */
  public double[] restore(double constant, double[] b, boolean intercept) {
    int first = intercept ? 1 : 0;
    double[] all = new double[scales.length + first];
    for (int j = 0; j < scales.length; j++) {
      if (b[j] != 0) {
        all[j + first] = b[j] / scales[j];
      }
    }
    if (intercept) {
      all[0] = constant - Vectors.dot(all, 1, centres, 0, centres.length) + 0.0;
    }
    return all;
  }
}
