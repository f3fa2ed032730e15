package org.aleator.learning.density;

import java.util.function.DoubleUnaryOperator;
import org.aleator.api.linalg.Matrix;
import org.aleator.kernels.Vectors;

/**
 * Sums a kernel over many sorted numbers, in time that grows as the log of their count. The numbers
 * are halved again and again. Where the kernel is smooth across a part, it equals its interpolant
 * at 16 Chebyshev points to rounding, so those points with weights stand for the whole part.
 */
final class UnivariateKernelSum {
  private static final int NODES = 16;
  private static final int LEAF = 4 * NODES;

  /** The Chebyshev polynomial of each degree at each point. */
  private static final Matrix CHEBYSHEV =
      Matrix.tabulate(
          NODES, NODES, (point, degree) -> Math.cos(Math.PI * degree * (point + 0.5) / NODES));

  private final double[] x;

  /** Of each part. Part k has the halves 2k and 2k + 1. */
  private final double[][] weights;

  UnivariateKernelSum(double[] sorted) {
    x = sorted;
    weights = new double[2 * (x.length / LEAF + 1)][];
    weigh(1, 0, x.length);
  }

  private void weigh(int part, int from, int to) {
    if (to - from <= LEAF || x[from] == x[to - 1]) {
      return;
    }
    double[] moments = new double[NODES];
    for (int i = from; i < to; i++) {
      double t = 2 * (x[i] - x[from]) / (x[to - 1] - x[from]) - 1;
      double before = 1;
      double value = t;
      for (int degree = 1; degree < NODES; degree++) {
        moments[degree] += value;
        double next = 2 * t * value - before;
        before = value;
        value = next;
      }
    }
    moments[0] = (to - from) / 2.0;
    weights[part] = Vectors.scaled(2.0 / NODES, CHEBYSHEV.times(moments));
    weigh(2 * part, from, (from + to) >>> 1);
    weigh(2 * part + 1, (from + to) >>> 1, to);
  }

  /**
   * The sum of kernel((x - point) / h). The kernel is even, falls away from 0, is 0 beyond its
   * reach, and is no rougher than the normal density but at those three places.
   */
  double at(double point, double h, DoubleUnaryOperator kernel, double reach) {
    return add(0, 1, 0, x.length, new Query(point, h, kernel, reach));
  }

  private record Query(double point, double h, DoubleUnaryOperator kernel, double reach) {
    double scaled(double value) {
      return (value - point) / h;
    }
  }

  private double add(double sum, int part, int from, int to, Query query) {
    double low = query.scaled(x[from]);
    double high = query.scaled(x[to - 1]);
    double nearest = Math.max(0, Math.max(low, -high));
    double most = (to - from) * query.kernel.applyAsDouble(nearest);
    if (x[from] == x[to - 1]) {
      return sum + most;
    }
    if (most <= 0x1p-60 * sum) {
      return sum;
    }
    double total = sum;
    double farthest = Math.max(high, -low);
    if (to - from <= LEAF) {
      for (int i = from; i < to; i++) {
        total += query.kernel.applyAsDouble(query.scaled(x[i]));
      }
    } else if (nearest > 0 && farthest < query.reach && (high - low) * (3 + farthest) <= 4) {
      for (int k = 0; k < NODES; k++) {
        double u = low + (high - low) * (1 + CHEBYSHEV.get(k, 1)) / 2;
        total += weights[part][k] * query.kernel.applyAsDouble(u);
      }
    } else {
      // The nearer half comes first, so that more of the other is negligible.
      int middle = (from + to) >>> 1;
      total =
          query.point < x[middle]
              ? add(add(sum, 2 * part, from, middle, query), 2 * part + 1, middle, to, query)
              : add(add(sum, 2 * part + 1, middle, to, query), 2 * part, from, middle, query);
    }
    return total;
  }
}
