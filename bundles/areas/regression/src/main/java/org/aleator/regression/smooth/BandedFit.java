package org.aleator.regression.smooth;

import java.util.List;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.linalg.Rotation;
import org.aleator.kernels.Order;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;

/**
 * Minimises |y - B c|^2 + lambda |D c|^2, where the rows of B and D are short bands. It works by
 * rotations, since the normal equations lose the data to rounding once lambda is large.
 */
final class BandedFit {
  /** A row whose entries begin at a column. */
  record Row(int first, double[] entries) {
    double times(double[] c) {
      return Vectors.dot(entries, 0, c, first, Math.min(entries.length, c.length - first));
    }
  }

  private final List<Row> basis;
  private final List<Row> roughness;
  private final int size;
  private final int width;

  /** Both lists rise by their first column. */
  BandedFit(List<Row> basis, List<Row> roughness, int size, int width) {
    this.basis = basis;
    this.roughness = roughness;
    this.size = size;
    this.width = width;
  }

  /** The band of R, with the rotated response as one more entry of each row. */
  private double[][] triangle(double[] y, double lambda) {
    double[][] r = new double[size][width + 1];
    for (int i = 0, k = 0; i < basis.size() || k < roughness.size(); ) {
      if (k == roughness.size()
          || (i < basis.size() && basis.get(i).first <= roughness.get(k).first)) {
        absorb(r, basis.get(i), 1, y[i]);
        i++;
      } else {
        absorb(r, roughness.get(k++), Math.sqrt(lambda), 0);
      }
    }
    return r;
  }

  private void absorb(double[][] r, Row row, double factor, double response) {
    double[] v = new double[width + 1];
    Vectors.axpy(factor, row.entries, 0, v, 0, row.entries.length);
    v[width] = response;
    for (int j = row.first; j < Math.min(size, row.first + width); j++) {
      Rotation turn = Rotation.zeroing(r[j][0], v[0]);
      for (int k = 0; k <= width; k++) {
        double kept = r[j][k];
        r[j][k] = turn.cosine() * kept + turn.sine() * v[k];
        v[k] = turn.cosine() * v[k] - turn.sine() * kept;
      }
      System.arraycopy(v, 1, v, 0, width - 1);
      v[width - 1] = 0;
    }
  }

  double[] coefficients(double[] y, double lambda) {
    return solve(triangle(y, lambda));
  }

  private double[] solve(double[][] r) {
    double[] c = new double[size];
    for (int j = size - 1; j >= 0; j--) {
      c[j] =
          (r[j][width] - Vectors.dot(r[j], 1, c, j + 1, Math.min(width, size - j) - 1)) / r[j][0];
    }
    return c;
  }

  double df(double lambda) {
    return trace(triangle(new double[basis.size()], lambda));
  }

  /**
   * The sum of the leverages, from the band of the inverse of R'R (Hutchinson and de Hoog, 1985).
   */
  private double trace(double[][] r) {
    double[][] inverse = new double[size + width][width];
    for (int j = size - 1; j >= 0; j--) {
      for (int k = width - 1; k >= 0; k--) {
        double sum = k == 0 ? 1 / r[j][0] : 0;
        for (int m = 1; m < width; m++) {
          sum -= r[j][m] * inverse[j + Math.min(m, k)][Math.abs(m - k)];
        }
        inverse[j][k] = sum / r[j][0];
      }
    }
    double trace = 0;
    for (Row row : basis) {
      for (int a = 0; a < row.entries.length; a++) {
        for (int b = 0; b < row.entries.length; b++) {
          trace +=
              row.entries[a]
                  * row.entries[b]
                  * inverse[row.first + Math.min(a, b)][Math.abs(a - b)];
        }
      }
    }
    return trace;
  }

  /**
   * The lambda that was given, or that has the degrees of freedom, or else the least generalised
   * cross-validation score.
   */
  double lambda(
      Optional<Double> given, Optional<Double> df, double[] y, double low, double high, Run run) {
    if (given.isPresent() && df.isPresent()) {
      throw new InputException("Give --lambda or --df, not both.");
    }
    return given.orElseGet(
        () ->
            df.map(wanted -> withDf(wanted, low, high, run))
                .orElseGet(() -> leastGcv(y, low, high, run)));
  }

  private double withDf(double wanted, double least, double most, Run run) {
    if (df(least) < wanted - 1e-3) {
      throw new InputException(
          "These x allow at most " + Math.round(df(least)) + " degrees of freedom. Lower --df.");
    }
    double low = least;
    double high = most;
    for (int k = 0; k < 40; k++) {
      run.checkpoint();
      double middle = Math.sqrt(low * high);
      if (df(middle) > wanted) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  private double leastGcv(double[] y, double least, double most, Run run) {
    double low = Math.log(least);
    double high = Math.log(most);
    for (int points : new int[] {24, 6, 6, 6, 6, 6}) {
      double from = low;
      double step = (high - low) / points;
      double[] scores = new double[points + 1];
      run.parallel(points + 1, k -> scores[k] = gcv(y, Math.exp(from + k * step)));
      int best = Order.of(scores)[0];
      low = from + Math.max(0, best - 1) * step;
      high = from + Math.min(points, best + 1) * step;
    }
    return Math.exp((low + high) / 2);
  }

  private double gcv(double[] y, double lambda) {
    double[][] r = triangle(y, lambda);
    double[] c = solve(r);
    double left = y.length - trace(r);
    // Near interpolation the score is 0 / 0, and often dips there by chance.
    return left < Math.min(y.length - 2.5, 0.1 * y.length)
        ? Double.POSITIVE_INFINITY
        : Vectors.sum(
                DesignColumns.tabulate(y.length, i -> Math.pow(y[i] - basis.get(i).times(c), 2)))
            / (left * left);
  }
}
