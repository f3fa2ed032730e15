package org.aleator.mcmc.metrics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.linalg.EigenMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Multiplier;
import org.aleator.api.mcmc.Metric;
import org.aleator.kernels.Order;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.SmallCholesky;

/**
 * The Fisher divergence from a linearly transformed law to a standard normal one, as some points
 * and their gradients estimate it. With C the covariance of the points and G that of the gradients,
 * it is least under the metric S with S G S = C, which is the geometric mean of C and the inverse
 * of G. Everything here is in coordinates that have been divided by given scales.
 */
final class FisherDivergence {
  /** It bounds the stretch of a direction in which the points or their gradients have not moved. */
  private static final double RIDGE = 1e-5;

  private static final int EXPLORED = 50;

  private final int n;
  private final int count;
  private final Deviations points;
  private final Deviations gradients;

  FisherDivergence(List<double[]> points, List<double[]> gradients, double[] scales) {
    this.n = scales.length;
    this.count = points.size();
    this.points = new Deviations(points, Arrays.stream(scales).map(scale -> 1 / scale).toArray());
    this.gradients = new Deviations(gradients, scales);
  }

  /**
   * The eigenvectors of the best metric. Beyond this rank they are sought where the points spread
   * most, which is where the law is widest, and where the gradients do, which is where it is
   * narrowest.
   */
  List<double[]> axes(int rank, Run run) {
    List<double[]> basis = new ArrayList<>();
    if (n <= rank && n < count) {
      Matrix identity = Matrix.identity(n);
      IntStream.range(0, n).forEach(i -> basis.add(identity.row(i)));
    } else {
      List<double[]> both = new ArrayList<>(gradients.leading((rank + 1) / 2, run));
      both.addAll(points.leading(rank / 2, run));
      basis.addAll(Deviations.orthonormal(both));
    }
    int d = basis.size();
    double ridge = ridge(d);
    double[] spread = points.covariance(basis, ridge);
    Optional<double[]> root = SmallCholesky.definite(gradients.covariance(basis, ridge), d, 0);
    if (d == 0 || root.isEmpty() || !(Vectors.largest(spread) < 1e100)) {
      return List.of();
    }
    Matrix vectors =
        run.use(EigenMethod.class)
            .symmetric(geometricMean(spread, root.get(), d, run), run)
            .vectors();
    List<double[]> axes = new ArrayList<>();
    for (int j = 0; j < d; j++) {
      double[] axis = new double[n];
      for (int i = 0; i < d; i++) {
        Vectors.axpy(vectors.get(i, j), basis.get(i), 0, axis, 0, n);
      }
      axes.add(axis);
    }
    return axes;
  }

  /** Enough points span every direction, and the ridge would then only bias the narrowest. */
  private double ridge(int directions) {
    return count > 2 * directions ? RIDGE * RIDGE : RIDGE;
  }

  /**
   * The most by which a scale may exceed the standard deviation of so many points. Under a smooth
   * law it does not, once the chain has explored. But gradients cannot see the edge of a support,
   * and would make a narrow one look wide.
   */
  static double reach(int count) {
    return count < EXPLORED ? Double.POSITIVE_INFINITY : 2;
  }

  /**
   * The best variance along a direction, from that of the points and that of the gradients. Where
   * neither has moved it is 1.
   */
  private double variance(double wide, double steep, double ridge) {
    if (steep < ridge) {
      return wide < ridge ? 1 : wide;
    }
    return Math.min(
        Math.sqrt((wide + ridge) / steep), reach(count) * reach(count) * (wide + ridge));
  }

  /** With G = R R', it is R'^-1 (R' C R)^(1/2) R^-1. */
  private static Matrix geometricMean(double[] spread, double[] root, int d, Run run) {
    Multiplier times = run.use(Multiplier.class);
    Matrix r = Matrix.wrap(d, d, root);
    Matrix inner =
        times.multiply(r.transpose(), times.multiply(Matrix.wrap(d, d, spread), r, run), run);
    Matrix middle =
        run.use(EigenMethod.class)
            .symmetric(inner, run)
            .map(value -> Math.sqrt(Math.max(value, 0)), run);
    Matrix half = Matrix.wrap(d, d, SmallCholesky.backward(root, middle.values(), d));
    return Matrix.wrap(d, d, SmallCholesky.backward(root, half.transpose().values(), d));
  }

  /**
   * The best metric with these axes. The bulk of the directions share one variance, and an axis is
   * stretched only if its own differs from that by more than the cutoff, as a factor.
   */
  Optional<Metric> metric(List<double[]> axes, double cutoff, double[] scales) {
    double ridge = ridge(axes.size());
    double[] wide = axes.stream().mapToDouble(points::variance).toArray();
    double[] steep = axes.stream().mapToDouble(gradients::variance).toArray();
    double[] variances = new double[axes.size()];
    Arrays.setAll(variances, j -> variance(wide[j], steep[j], ridge));
    int others = n - axes.size();
    double bulk =
        others > 0
            ? variance(
                Math.max(0, points.totalVariance() - Vectors.sum(wide)) / others,
                Math.max(0, gradients.totalVariance() - Vectors.sum(steep)) / others,
                ridge)
            : variances[Order.of(variances)[n / 2]];
    List<LowRankMetric.Direction> directions = new ArrayList<>();
    for (int j = 0; j < variances.length; j++) {
      if (Math.abs(Math.log(variances[j] / bulk)) > Math.log(cutoff)) {
        directions.add(new LowRankMetric.Direction(axes.get(j), Math.sqrt(variances[j] / bulk)));
      }
    }
    return LowRankMetric.of(
        directions.isEmpty() ? scales : Vectors.scaled(Math.sqrt(bulk), scales), directions);
  }
}
