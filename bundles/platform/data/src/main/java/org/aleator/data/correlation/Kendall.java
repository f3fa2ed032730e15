package org.aleator.data.correlation;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.CorrelationCoefficient;
import org.aleator.data.shaping.Levels;
import org.aleator.kernels.Order;
import org.osgi.service.component.annotations.Component;

/** Kendall's tau-b, in time n log n: a Fenwick tree counts the earlier values below each. */
@Component
@Algorithm(name = "kendall", summary = "Concordant less discordant pairs, as tau-b")
public final class Kendall implements CorrelationCoefficient {
  @Override
  public double of(double[] x, double[] y, Run run) {
    Levels across = Levels.of(Column.of("x", x));
    Levels up = Levels.of(Column.of("y", y));
    int[] rows = Order.of(x);
    int[] tree = new int[up.count() + 1];
    long score = 0;
    int counted = 0;
    for (int k = 0; k < rows.length; k++) {
      // Rows that tie in x enter the tree together, once all of them have been scored.
      for (; across.codes()[rows[counted]] != across.codes()[rows[k]]; counted++) {
        for (int node = up.codes()[rows[counted]] + 1; node < tree.length; node += node & -node) {
          tree[node]++;
        }
      }
      int level = up.codes()[rows[k]];
      score += below(tree, level) - (counted - below(tree, level + 1));
    }
    return Math.max(-1, Math.min(1, score / Math.sqrt(untied(across) * untied(up))));
  }

  private static int below(int[] tree, int level) {
    int count = 0;
    for (int node = level; node > 0; node -= node & -node) {
      count += tree[node];
    }
    return count;
  }

  /** The pairs of rows whose values differ. */
  private static double untied(Levels levels) {
    int[] seen = new int[levels.count()];
    long pairs = 0;
    for (int row = 0; row < levels.codes().length; row++) {
      pairs += row - seen[levels.codes()[row]]++;
    }
    return (double) pairs;
  }
}
