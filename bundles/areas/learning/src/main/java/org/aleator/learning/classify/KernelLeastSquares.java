package org.aleator.learning.classify;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.learning.Classifier;
import org.aleator.api.linalg.Cholesky;
import org.aleator.api.linalg.CholeskyMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.kernels.Vectors;
import org.aleator.learning.points.PointCloud;
import org.osgi.service.component.annotations.Component;

/**
 * Solves (K + lambda I) c = y for each class against the rest, with y = 1 or -1 and a Gaussian
 * kernel.
 */
@Component
@Algorithm(
    name = "kernel",
    summary = "Regularised kernel least squares",
    advice = "Curved boundaries, for up to 6,000 rows",
    literature = "Rifkin, Yeo and Poggio (2003)")
public record KernelLeastSquares(
    @Option(
            value =
                "The kernel's standard deviation; by default the root of half the total variance",
            above = 0)
        Optional<Double> bandwidth,
    @Option(value = "The ridge penalty", above = 0) double lambda)
    implements Classifier {
  private static final int MOST_ROWS = 6000;

  public KernelLeastSquares() {
    this(Optional.empty(), 0.1);
  }

  @Override
  public Rule train(Matrix x, int[] labels, int classes, Run run) {
    int n = labels.length;
    if (n > MOST_ROWS) {
      throw new InputException(
          "Kernel least squares factors an n by n matrix, and takes at most "
              + MOST_ROWS
              + " rows. Use --method knn.");
    }
    double h =
        bandwidth.orElseGet(
            () ->
                Math.max(
                    1e-100,
                    Math.sqrt(Arrays.stream(PointCloud.sd(x)).map(sd -> sd * sd).sum() / 2)));
    double[] gram = new double[Matrix.size(n, n)];
    PointCloud.forEach(
        n,
        run,
        i -> {
          for (int j = 0; j <= i; j++) {
            gram[i * n + j] = kernel(x, i, x.values(), j * x.columns(), h) + (i == j ? lambda : 0);
          }
        });
    Cholesky factor = run.use(CholeskyMethod.class).factor(Matrix.wrap(n, n, gram), run);
    if (!factor.verdict().isOk()) {
      throw new InputException(
          "The kernel matrix is singular with so small a penalty. Raise --lambda.");
    }
    Matrix weights = factor.solve(Matrix.tabulate(n, classes, (i, c) -> labels[i] == c ? 1 : -1));
    return new TrainingSet(x, labels, classes)
        .with(Map.of("weights", weights.values(), "bandwidth", new double[] {h}));
  }

  private static double kernel(Matrix x, int row, double[] point, int from, double h) {
    return Math.exp(
        -PointCloud.squaredDistance(x.values(), row * x.columns(), point, from, x.columns())
            / (2 * h * h));
  }

  @Override
  public int[] classify(Rule rule, Matrix features, Run run) {
    Matrix x = TrainingSet.of(rule, features.columns()).rows();
    double[] weights =
        RuleChecks.finite(
            rule, "weights", (long) x.rows() * Math.max(1, rule.get("weights").length / x.rows()));
    double h = RuleChecks.finite(rule, "bandwidth", 1)[0];
    RuleChecks.require(h > 0, "bandwidth");
    return TrainingSet.decide(
        features,
        point -> {
          double[] scores = new double[weights.length / x.rows()];
          for (int i = 0; i < x.rows(); i++) {
            Vectors.axpy(
                kernel(x, i, point, 0, h), weights, i * scores.length, scores, 0, scores.length);
          }
          return scores;
        },
        run);
  }
}
