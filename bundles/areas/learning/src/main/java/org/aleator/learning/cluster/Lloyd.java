package org.aleator.learning.cluster;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.kernels.Vectors;
import org.aleator.learning.points.PointCloud;

/**
 * One start of k-means: greedy k-means++ seeds, then Lloyd's steps, skipping the rows that
 * Hamerly's bounds show cannot move.
 */
final class Lloyd {
  private final double[] x;
  private final double[][] columns;
  private final int n;
  private final int d;
  private final int k;
  private final Run run;
  private final double[] centres;
  private final double[] sums;
  private final int[] sizes;
  private final int[] labels;

  /** For each row, no less than the distance to its centre. */
  private final double[] upper;

  /** For each row, no more than the distance to any other centre. */
  private final double[] lower;

  private int scans;

  record End(int[] labels, double within, boolean settled) {}

  Lloyd(Matrix points, double[][] columns, int k, Run run) {
    this.x = points.values();
    this.columns = columns;
    this.n = points.rows();
    this.d = points.columns();
    this.k = k;
    this.run = run;
    centres = new double[k * d];
    sums = new double[k * d];
    sizes = new int[k];
    labels = new int[n];
    upper = new double[n];
    lower = new double[n];
  }

  End descend(int most) {
    seed();
    for (int i = 0; i < n; i++) {
      add(i, labels[i], 1);
      upper[i] = Math.sqrt(upper[i]);
      lower[i] = Math.sqrt(lower[i]);
    }
    boolean settled = false;
    for (int step = 0; step < most && !settled; step++) {
      run.checkpoint();
      settled = !reassign(recentre());
    }
    double within = 0;
    for (int i = 0; i < n; i++) {
      within += PointCloud.squaredDistance(x, i * d, centres, labels[i] * d, d);
    }
    return new End(labels, within, settled);
  }

  /** Leaves the squared distances to the nearest and the next seed in the bounds. */
  private void seed() {
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
    Arrays.fill(lower, Double.POSITIVE_INFINITY);
    double[] trial = new double[n];
    double[] kept = new double[n];
    for (int c = 0; c < k; c++) {
      run.checkpoint();
      double total = Vectors.sum(upper, 0, n);
      if (total == 0) {
        throw new InputException("--k is " + k + ", and there are only " + c + " distinct rows.");
      }
      double least = Double.POSITIVE_INFINITY;
      for (int attempt = 0; attempt < (c == 0 ? 1 : 2 + (int) Math.log(k)); attempt++) {
        int row = c == 0 ? run.stream().index(n) : draw(total);
        double potential = measure(row, trial);
        if (potential < least) {
          least = potential;
          double[] spare = kept;
          kept = trial;
          trial = spare;
          System.arraycopy(x, row * d, centres, c * d, d);
        }
      }
      for (int i = 0; i < n; i++) {
        lower[i] = Math.min(lower[i], Math.max(upper[i], kept[i]));
        labels[i] = kept[i] < upper[i] ? c : labels[i];
        upper[i] = Math.min(upper[i], kept[i]);
      }
    }
  }

  private int draw(double total) {
    double left = run.stream().uniform() * total;
    int row = 0;
    for (; row < n - 1 && left >= upper[row]; row++) {
      left -= upper[row];
    }
    return row;
  }

  /**
   * Fills in the squared distances to a row, a column at a time so that the loop vectorises.
   * Returns the sum of squares with it as a seed.
   */
  private double measure(int row, double[] squares) {
    Arrays.fill(squares, 0);
    for (int j = 0; j < d; j++) {
      double[] column = columns[j];
      double centre = column[row];
      for (int i = 0; i < n; i++) {
        squares[i] += (column[i] - centre) * (column[i] - centre);
      }
    }
    double potential = 0;
    for (int i = 0; i < n; i++) {
      potential += Math.min(upper[i], squares[i]);
    }
    return potential;
  }

  private void add(int i, int c, int sign) {
    sizes[c] += sign;
    for (int j = 0; j < d; j++) {
      sums[c * d + j] += sign * x[i * d + j];
    }
  }

  private void move(int i, int c) {
    add(i, labels[i], -1);
    add(i, c, 1);
    labels[i] = c;
  }

  /** Moves each centre to its mean, and returns how far. An empty cluster takes a far row. */
  private double[] recentre() {
    for (int c = 0; c < k; c++) {
      if (sizes[c] == 0) {
        int far = PointCloud.best(n, i -> sizes[labels[i]] > 1 ? upper[i] : -1);
        move(far, c);
        upper[far] = Double.POSITIVE_INFINITY;
        lower[far] = 0;
      }
    }
    double[] old = centres.clone();
    Arrays.setAll(centres, at -> sums[at] / sizes[at / d]);
    return IntStream.range(0, k)
        .mapToDouble(c -> Math.sqrt(PointCloud.squaredDistance(old, c * d, centres, c * d, d)))
        .toArray();
  }

  private boolean reassign(double[] shifts) {
    double[] others = new double[k];
    double[] safe = new double[k];
    Arrays.fill(safe, Double.POSITIVE_INFINITY);
    for (int pair = 0; pair < k * k; pair++) {
      int c = pair / k;
      if (pair % 65_536 == 0) {
        run.checkpoint();
      }
      if (pair % k != c) {
        others[c] = Math.max(others[c], shifts[pair % k]);
        safe[c] =
            Math.min(
                safe[c],
                Math.sqrt(PointCloud.squaredDistance(centres, c * d, centres, pair % k * d, d))
                    / 2);
      }
    }
    boolean changed = false;
    for (int i = 0; i < n; i++) {
      int c = labels[i];
      upper[i] += shifts[c];
      lower[i] -= others[c];
      if (upper[i] > lower[i] && upper[i] > safe[c]) {
        upper[i] = Math.sqrt(PointCloud.squaredDistance(x, i * d, centres, c * d, d));
        changed |= upper[i] > lower[i] && upper[i] > safe[c] && rescan(i);
      }
    }
    return changed;
  }

  private boolean rescan(int i) {
    if (++scans % 256 == 0) {
      run.checkpoint();
    }
    int best = labels[i];
    double least = Double.POSITIVE_INFINITY;
    double next = least;
    for (int c = 0; c < k; c++) {
      double square = PointCloud.squaredDistance(x, i * d, centres, c * d, d);
      next = Math.min(next, Math.max(least, square));
      best = square < least ? c : best;
      least = Math.min(least, square);
    }
    upper[i] = Math.sqrt(least);
    lower[i] = Math.sqrt(next);
    boolean moves = best != labels[i];
    if (moves) {
      move(i, best);
    }
    return moves;
  }
}
