package org.aleator.regression.survival;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.kernels.Elementary;
import org.aleator.kernels.Order;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;

/**
 * The Gehan loss with induced smoothing (Brown and Wang, 2007): the mean over events i of the sum
 * over j of r H((e_j - e_i) / r), where H(u) = u Phi(u) + phi(u), r = h |z_i - z_j|, and e are the
 * residuals. Where two residuals are far apart H is straight, so that such pairs are added up by
 * running sums, and only the near ones are visited.
 */
final class GehanLoss {
  /** Beyond this u, H is its asymptote to rounding. */
  private static final double REACH = 8.5;

  private final double[][] rows;
  private final double[] logTimes;
  private final double[] events;
  private final double h;
  private final int n;
  private final int p;
  private final double longest;
  private final double ofEqualRows;
  private final Distribution normal;
  private final Run run;

  /** What a pass over the pairs is to find besides the value and the gradient. */
  enum Extra {
    NONE,
    HESSIAN,
    HESSIAN_BOUND,
    ROW_SHARES
  }

  /**
   * The loss at a point. What was not asked for is zero or empty.
   *
   * @param shares each row's share of the gradient, as the variance of a U-statistic has it
   */
  record Evaluation(double value, double[] gradient, Matrix hessian, double[][] shares) {}

  GehanLoss(double[][] columns, double[] logTimes, double[] events, double h, Run run) {
    this.rows = DesignColumns.transpose(columns);
    this.logTimes = logTimes;
    this.events = events;
    this.h = h;
    this.run = run;
    n = logTimes.length;
    p = columns.length;
    normal = run.use(Family.class, "normal").of(0, 1);
    longest = Arrays.stream(rows).mapToDouble(Vectors::norm).max().orElseThrow();
    ofEqualRows = ofEqualRows();
  }

  /**
   * Pairs with r = 0 are no part of the loss. The running sums count them, and this is how much.
   */
  private double ofEqualRows() {
    Map<List<Double>, double[]> later = new HashMap<>();
    int[] order = Order.of(logTimes);
    double sum = 0;
    for (int k = n - 1; k >= 0; k--) {
      int i = order[k];
      double[] countAndTotal =
          later.computeIfAbsent(Arrays.stream(rows[i]).boxed().toList(), row -> new double[2]);
      sum += events[i] * (countAndTotal[1] - countAndTotal[0] * logTimes[i]);
      countAndTotal[0]++;
      countAndTotal[1] += logTimes[i];
    }
    return sum;
  }

  private double[] residuals(double[] b) {
    return DesignColumns.tabulate(n, i -> logTimes[i] - Vectors.dot(rows[i], b));
  }

  Evaluation at(double[] b, Extra extra) {
    Ranked ranked = new Ranked(residuals(b), extra);
    int size = Math.max(64, n / 64);
    double[][] parts = new double[(n + size - 1) / size][1 + p + Matrix.size(p, p)];
    run.parallel(
        parts.length,
        part -> {
          for (int i = part * size; i < Math.min(n, (part + 1) * size); i++) {
            run.checkpoint();
            ranked.addPairsOf(i, parts[part]);
          }
        });
    double[] sums =
        Vectors.scaled(
            1.0 / n, Arrays.stream(parts).reduce((x, y) -> Vectors.plus(x, 1, y)).orElseThrow());
    return new Evaluation(
        sums[0] - ofEqualRows / n,
        Arrays.copyOfRange(sums, 1, 1 + p),
        Matrix.tabulate(p, p, (j, k) -> sums[1 + p + Math.max(j, k) * p + Math.min(j, k)]),
        ranked.shares);
  }

  /** The rows by rising residual. */
  private final class Ranked {
    private final Extra extra;
    private final double[] e;
    private final double[] d;
    private final double[] z = new double[n * p];

    /** From each rank on: the sum of each column, and then that of the residuals. */
    private final double[][] above = new double[n + 1][p + 1];

    /** Over the events before each rank: the sum of each column, and then their count. */
    private final double[][] below = new double[n + 1][p + 1];

    private final double[][] shares;

    Ranked(double[] residuals, Extra extra) {
      this.extra = extra;
      int[] order = Order.of(residuals);
      e = DesignColumns.pick(residuals, order);
      d = DesignColumns.pick(events, order);
      shares = new double[extra == Extra.ROW_SHARES ? n : 0][];
      for (int i = 0; i < n; i++) {
        int back = n - 1 - i;
        System.arraycopy(rows[order[i]], 0, z, i * p, p);
        for (int k = 0; k <= p; k++) {
          above[back][k] = above[back + 1][k] + (k < p ? rows[order[back]][k] : e[back]);
          below[i + 1][k] = below[i][k] + d[i] * (k < p ? z[i * p + k] : 1);
        }
      }
    }

    /**
     * Adds to the value, the gradient and the lower triangle of the Hessian, which are in a row.
     */
    void addPairsOf(int i, double[] sums) {
      if (d[i] == 0 && extra != Extra.ROW_SHARES) {
        return;
      }
      boolean bound = extra == Extra.HESSIAN_BOUND;
      double window = REACH * h * (Vectors.norm(z, i * p, p) + longest);
      int from = bound ? 0 : Order.countBelow(e, e[i] - window);
      int to = bound ? n : Order.countBelow(e, e[i] + window);
      double value = above[to][p] - (n - to) * e[i];
      double[] ahead = DesignColumns.tabulate(p, k -> (n - to) * z[i * p + k] - above[to][k]);
      double[] behind =
          DesignColumns.tabulate(p, k -> below[from][k] - below[from][p] * z[i * p + k]);
      double[] difference = new double[p];
      for (int j = from; j < to; j++) {
        double square = 0;
        for (int k = 0; k < p; k++) {
          difference[k] = z[i * p + k] - z[j * p + k];
          square += difference[k] * difference[k];
        }
        double gap = e[j] - e[i];
        double cdf = gap > 0 ? 1 : 0;
        if (square > 0 && (bound || gap * gap < REACH * REACH * h * h * square)) {
          double r = h * Math.sqrt(square);
          double u = bound ? 0 : gap / r;
          double density = Elementary.exp(-u * u / 2) / Math.sqrt(2 * Math.PI);
          cdf = bound ? 0.5 : normal.cdf(u);
          value += r * density;
          if (extra != Extra.NONE) {
            addSquare(d[i] * density / r, difference, sums);
          }
        }
        value += gap * cdf;
        for (int k = 0; k < p; k++) {
          ahead[k] += cdf * difference[k];
          behind[k] -= d[j] * (1 - cdf) * difference[k];
        }
      }
      sums[0] += d[i] * value;
      Vectors.axpy(d[i], ahead, 0, sums, 1, p);
      if (extra == Extra.ROW_SHARES) {
        shares[i] = Vectors.scaled(1.0 / n, Vectors.plus(behind, d[i], ahead));
      }
    }

    private void addSquare(double weight, double[] difference, double[] sums) {
      for (int j = 0; j < p; j++) {
        for (int k = 0; k <= j; k++) {
          sums[1 + p + j * p + k] += weight * difference[j] * difference[k];
        }
      }
    }
  }

  /**
   * The Kaplan-Meier mean of the residuals, with any mass that is left on the largest. Ranks alone
   * give no intercept.
   */
  double intercept(double[] b) {
    double[] e = residuals(b);
    List<Integer> order =
        IntStream.range(0, n)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(i -> e[i]).thenComparingDouble(i -> -events[i]))
            .toList();
    double surviving = 1;
    double mean = 0;
    for (int k = 0; k < n; k++) {
      double mass = (k == n - 1 ? 1 : events[order.get(k)]) * surviving / (n - k);
      mean += mass * e[order.get(k)];
      surviving -= mass;
    }
    return mean;
  }
}
