package org.aleator.montecarlo.engine;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.result.Interval;
import org.aleator.kernels.Vectors;

/** The estimates of a design's values and their errors, with the controls swept out. */
final class ControlledMeans {
  /** Student's 97.5% points for 1 to 4 degrees of freedom. */
  private static final double[] STUDENT = {12.7062047, 4.3026527, 3.1824463, 2.7764451};

  private static final double NORMAL = 1.959963984540054;

  private final SamplingDesign design;
  private final double[] mean;
  private final double[][] covariance;
  private final double[] slopes;
  private double freedom;

  /** From independent units in strata of these probabilities. */
  ControlledMeans(SamplingDesign design, Comoments[] strata, double[] probabilities) {
    this.design = design;
    int columns = design.columns();
    this.mean = new double[columns];
    this.covariance = new double[columns][columns];
    double noise = 0;
    for (int k = 0; k < strata.length; k++) {
      double n = strata[k].count;
      double factor = probabilities[k] * probabilities[k] / (n * (n - 1));
      Vectors.axpy(probabilities[k], strata[k].mean, 0, mean, 0, columns);
      for (int a = 0; a < columns; a++) {
        Vectors.axpy(factor, strata[k].products[a], 0, covariance[a], 0, columns);
      }
      noise += Math.pow(factor * strata[k].products[0][0], 2) / (n - 1);
      freedom += n - 1;
    }
    // Satterthwaite: a few strata may hold most of the variance.
    freedom =
        strata.length > 1 && noise > 0
            ? Math.min(freedom, covariance[0][0] * covariance[0][0] / noise)
            : freedom;
    this.slopes = design.coefficients.length > 0 ? subtract(design.coefficients) : regress();
  }

  private double[] subtract(double[] coefficients) {
    for (int c = 0; c < coefficients.length; c++) {
      for (int a = 0; a < design.values.size(); a++) {
        eliminate(a, design.firstControl() + c, coefficients[c]);
      }
    }
    return coefficients;
  }

  /**
   * Takes each control out of the columns before it, last first. One that the design or the others
   * leave constant is passed over.
   */
  private double[] regress() {
    int first = design.firstControl();
    double[] before = IntStream.range(0, mean.length).mapToDouble(c -> covariance[c][c]).toArray();
    double[][] multiple = new double[mean.length][mean.length];
    double all = freedom;
    for (int c = mean.length - 1; c >= first; c--) {
      double rounding = 1e-28 * Math.pow(design.controls.get(c - first).mean(), 2) / all;
      if (covariance[c][c] > Math.max(rounding, 1e-10 * before[c]) && freedom >= 2) {
        for (int a = 0; a < c; a++) {
          multiple[a][c] = covariance[a][c] / covariance[c][c];
          eliminate(a, c, multiple[a][c]);
        }
        freedom--;
      }
    }
    for (double[] row : covariance) {
      Arrays.setAll(row, b -> row[b] * all / freedom);
    }
    for (int c = first; c < mean.length; c++) {
      Vectors.axpy(-multiple[0][c], multiple[c], c + 1, multiple[0], c + 1, mean.length - c - 1);
    }
    return Arrays.copyOfRange(multiple[0], first, mean.length);
  }

  /** Subtracts a multiple of column c from column a. */
  private void eliminate(int a, int c, double multiple) {
    mean[a] -= multiple * mean[c];
    Vectors.axpy(-multiple, covariance[c], 0, covariance[a], 0, mean.length);
    for (double[] row : covariance) {
      row[a] -= multiple * row[c];
    }
  }

  double[] coefficients() {
    return slopes;
  }

  double denominator() {
    return design.denominator.isPresent() ? mean[design.values.size()] : 1;
  }

  double denominatorSe() {
    int b = design.values.size();
    return design.denominator.isPresent() ? Math.sqrt(Math.max(0, covariance[b][b])) : 0;
  }

  double estimate(int j) {
    return mean[j] / denominator();
  }

  /** For a ratio, by the delta method. */
  double se(int j) {
    int b = design.values.size();
    double r = estimate(j);
    double variance =
        covariance[j][j]
            + (design.denominator.isPresent()
                ? r * (r * covariance[b][b] - 2 * covariance[j][b])
                : 0);
    return Math.sqrt(Math.max(0, variance)) / Math.abs(denominator());
  }

  /** At 95%, with Student's point from its expansion about the normal one. */
  Interval interval(int j) {
    double z2 = NORMAL * NORMAL;
    double series =
        ((z2 + 1) / 4
                + (((5 * z2 + 16) * z2 + 3) / 96
                        + (((3 * z2 + 19) * z2 + 17) * z2 - 15) / 384 / freedom)
                    / freedom)
            / freedom;
    double margin =
        se(j) * (freedom < 5 ? STUDENT[Math.max(0, (int) freedom - 1)] : NORMAL * (1 + series));
    return new Interval(estimate(j) - margin, estimate(j) + margin);
  }
}
