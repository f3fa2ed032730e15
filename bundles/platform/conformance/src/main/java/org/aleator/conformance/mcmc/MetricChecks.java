package org.aleator.conformance.mcmc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.mcmc.Metric;
import org.aleator.api.mcmc.MetricEstimator;
import org.aleator.kernels.Vectors;
import org.osgi.service.component.annotations.Component;

/** A metric is a factor with its transpose, and on a normal law it has about that law's scales. */
@Component
@Algorithm(
    name = "mcmc-metric",
    summary = "The factor is consistent, and no worse than the identity")
public final class MetricChecks implements Conformance<MetricEstimator> {
  private static final double[] SCALES = {0.1, 1, 3, 20};
  private static final int N = SCALES.length;

  @Override
  public Class<MetricEstimator> kind() {
    return MetricEstimator.class;
  }

  /**
   * From exact draws of a normal law in which each standardised coordinate is z plus half of the z
   * before it.
   */
  private static Optional<Metric> estimate(
      MetricEstimator estimator, int count, boolean slopes, Run run) {
    List<double[]> points = new ArrayList<>();
    List<double[]> gradients = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      double[] z = new double[N];
      run.stream().normals(z, N);
      double[] x = new double[N];
      double[] gradient = new double[N];
      double later = 0;
      for (int i = N - 1; i >= 0; i--) {
        x[i] = 100 + SCALES[i] * (z[i] + (i > 0 ? z[i - 1] / 2 : 0));
        later = -z[i] - later / 2;
        gradient[i] = later / SCALES[i];
      }
      points.add(x);
      gradients.add(gradient);
    }
    return estimator.estimate(points, slopes ? Optional.of(gradients) : Optional.empty(), run);
  }

  @Override
  public void check(MetricEstimator estimator, Checks checks) {
    for (boolean slopes : List.of(true, false)) {
      checks.known(
          "a normal law, " + (slopes ? "with" : "without") + " gradients",
          run -> {
            Optional<Metric> metric = estimate(estimator, 2000, slopes, run);
            Checks.require(metric.isPresent(), "2,000 exact draws gave no metric");
            requireFactor(metric.orElseThrow());
            double[] variances = metric.orElseThrow().variances();
            double[] fit =
                IntStream.range(0, N)
                    .mapToDouble(i -> Math.sqrt(variances[i]) / SCALES[i])
                    .sorted()
                    .toArray();
            Checks.require(
                fit[N - 1] / fit[0] <= 1.001 * SCALES[N - 1] / SCALES[0],
                "its scales fit the law worse than those of the identity do");
          });
    }
    checks.known(
        "fewer points than coordinates",
        run -> estimate(estimator, 3, true, run).ifPresent(MetricChecks::requireFactor));
    checks.known(
        "a chain that has not moved",
        run -> {
          List<double[]> same = Collections.nCopies(50, SCALES.clone());
          estimator.estimate(same, Optional.of(same), run).ifPresent(MetricChecks::requireFactor);
        });
    checks.deterministic(
        "same bits",
        run -> estimate(estimator, 200, true, run).map(Metric::variances).orElse(new double[0]));
  }

  private static void requireFactor(Metric metric) {
    double[][] columns = new double[N][N];
    double[][] rows = new double[N][N];
    for (int i = 0; i < N; i++) {
      double[] unit = new double[N];
      unit[i] = 1;
      // Each product is added twice, at half its size.
      for (int twice = 0; twice < 2; twice++) {
        metric.addProduct(0.5, unit, columns[i]);
        metric.addTransposedProduct(0.5, unit, rows[i]);
      }
    }
    for (int i = 0; i < N; i++) {
      double variance = metric.variances()[i];
      Checks.require(variance > 0 && Double.isFinite(variance), "a variance is " + variance);
      Checks.near(
          "the square of a row of the factor",
          Vectors.dot(rows[i], rows[i]),
          variance,
          1e-9 * variance);
      for (int j = 0; j < N; j++) {
        Checks.near(
            "an entry of the transposed factor",
            rows[i][j],
            columns[j][i],
            1e-9 * Math.sqrt(variance));
      }
    }
  }
}
