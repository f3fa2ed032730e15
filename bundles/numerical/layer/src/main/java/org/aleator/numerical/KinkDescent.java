package org.aleator.numerical;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.linalg.Matrix;
import org.aleator.kernels.Vectors;

/**
 * Looks for a way down from a kink, where the gradient at the point misleads. It gathers gradients
 * from all sides and tries the shortest of their averages, which points down on every side that has
 * been seen; Goldstein (1977), with the bundle of Wolfe (1975).
 */
final class KinkDescent {
  private static final int MOST_GRADIENTS = 60;

  private KinkDescent() {}

  /** Whether a lower point was found, further off than the accuracy. */
  static boolean finds(Neighborhood around, double[] gradient, double accuracy) {
    int n = gradient.length;
    double[] sizes = around.sizes(2 * accuracy);
    List<double[]> bundle = new ArrayList<>();
    double[] seen = gradient;
    for (int k = 0;
        k < Math.min(MOST_GRADIENTS, 4 * n + 4) && Double.isFinite(Vectors.sum(seen));
        k++) {
      double[] downhill = around.downhill(seen);
      bundle.add(IntStream.range(0, n).mapToDouble(i -> downhill[i] * sizes[i]).toArray());
      double[] shortest = shortestAverage(bundle);
      double[] direction = IntStream.range(0, n).mapToDouble(i -> shortest[i] * sizes[i]).toArray();
      Optional<double[]> beside = around.moved(direction, 2 * accuracy);
      if (beside.isEmpty() || Vectors.norm(shortest) <= 1e-9 * Vectors.norm(bundle.get(k))) {
        break;
      }
      if (around.value(beside.get()) < around.f - around.noise) {
        return true;
      }
      seen = around.gradient(beside.get());
    }
    return n <= OptimumJudge.MOST_VARIABLES && alongAnAxis(around, accuracy);
  }

  /** Sums of absolute values have their kinks across the axes, and their ways down along them. */
  private static boolean alongAnAxis(Neighborhood around, double accuracy) {
    for (int i = 0; i < around.x.length; i++) {
      double[] axis = new double[around.x.length];
      for (int side : new int[] {1, -1}) {
        axis[i] = side;
        if (around.tried(axis, 2 * accuracy) < around.f - around.noise) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * The point of the vectors' convex hull nearest to 0, by moving weight between pairs; Mitchell,
   * Demyanov and Malozemov (1974).
   */
  private static double[] shortestAverage(List<double[]> vectors) {
    int m = vectors.size();
    Matrix gram = Matrix.tabulate(m, m, (i, j) -> Vectors.dot(vectors.get(i), vectors.get(j)));
    double[] weights = new double[m];
    weights[m - 1] = 1;
    double[] along = gram.row(m - 1);
    for (int step = 0; step < 200 * m; step++) {
      int to = 0;
      int from = -1;
      for (int i = 0; i < m; i++) {
        to = along[i] < along[to] ? i : to;
        from = weights[i] > 0 && (from < 0 || along[i] > along[from]) ? i : from;
      }
      double gap = gram.get(to, to) + gram.get(from, from) - 2 * gram.get(to, from);
      double share = Math.min(weights[from], (along[from] - along[to]) / gap);
      if (!(share > 1e-16)) {
        break;
      }
      weights[from] -= share;
      weights[to] += share;
      for (int i = 0; i < m; i++) {
        along[i] += share * (gram.get(to, i) - gram.get(from, i));
      }
    }
    double[] average = new double[vectors.get(0).length];
    for (int i = 0; i < m; i++) {
      Vectors.axpy(weights[i], vectors.get(i), 0, average, 0, average.length);
    }
    return average;
  }
}
