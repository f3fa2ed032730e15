package org.aleator.learning.density;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.learning.DensityEstimator;
import org.aleator.api.linalg.Cholesky;
import org.aleator.api.linalg.Matrix;
import org.aleator.learning.points.PointCloud;
import org.osgi.service.component.annotations.Component;

/**
 * The normal density of greatest likelihood, for the data or their logs; or the exponential one.
 */
@Component
@Algorithm(
    name = "parametric",
    summary = "A fitted normal, lognormal or exponential density",
    advice = "The most precise, if the law is right")
public record ParametricDensity(@Option("The law") Law family) implements DensityEstimator {
  /** The laws. */
  public enum Law {
    NORMAL,
    LOGNORMAL,
    EXPONENTIAL
  }

  public ParametricDensity() {
    this(Law.NORMAL);
  }

  @Override
  public Density estimate(Matrix sample, Run run) {
    if (family == Law.NORMAL) {
      return normal(sample.requireFinite(), run);
    }
    if (!Arrays.stream(sample.requireFinite().values()).allMatch(x -> x > 0)
        || (family == Law.EXPONENTIAL && sample.columns() > 1)) {
      throw new InputException(
          "This family needs positive values, and the exponential a single column of them.");
    }
    if (family == Law.EXPONENTIAL) {
      double rate = 1 / PointCloud.mean(sample)[0];
      return new Density(
          Map.of("rate", new double[] {rate}),
          point -> point[0] < 0 ? 0 : rate * Math.exp(-rate * point[0]));
    }
    Density logs =
        normal(
            Matrix.tabulate(sample.rows(), sample.columns(), (i, j) -> Math.log(sample.get(i, j))),
            run);
    return new Density(
        logs.parameters(),
        point ->
            Arrays.stream(point).allMatch(x -> x > 0)
                ? logs.at().applyAsDouble(Arrays.stream(point).map(Math::log).toArray())
                    / Arrays.stream(point).reduce(1, (a, b) -> a * b)
                : 0);
  }

  private static Density normal(Matrix sample, Run run) {
    double[] mean = PointCloud.mean(sample);
    Matrix covariance = PointCloud.times(1.0 / sample.rows(), PointCloud.scatter(sample, run));
    Cholesky factor = PointCloud.factor(covariance, "of a sample", run);
    return new Density(
        new TreeMap<>(Map.of("mean", mean, "covariance", covariance.values())),
        point -> Math.exp(PointCloud.logNormal(point, mean, factor)));
  }
}
