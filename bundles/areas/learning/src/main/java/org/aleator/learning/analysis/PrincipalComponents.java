package org.aleator.learning.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.learning.Observations;
import org.aleator.api.learning.PcaFit;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Multiplier;
import org.aleator.api.linalg.QrMethod;
import org.aleator.api.linalg.Svd;
import org.aleator.api.linalg.SvdMethod;
import org.aleator.api.result.Estimates;
import org.aleator.kernels.Vectors;
import org.aleator.learning.points.PointCloud;

/** Principal components, from the singular values of the centred data. */
final class PrincipalComponents {
  private PrincipalComponents() {}

  static PcaFit fit(
      Observations observations, boolean scale, Optional<Integer> wanted, double level, Run run) {
    CompleteCases sample = CompleteCases.of(observations, Optional.empty(), run);
    Matrix x = sample.x();
    int n = x.rows();
    double[] sd = PointCloud.sd(x);
    List<String> constant =
        IntStream.range(0, sd.length)
            .filter(j -> !(sd[j] > 0))
            .mapToObj(sample.names()::get)
            .toList();
    if (constant.size() == sd.length || (scale && !constant.isEmpty())) {
      throw new InputException(
          "These columns are constant, so they have no variance to share or scale: "
              + String.join(", ", constant)
              + ". Leave them out of --columns.");
    }
    FeatureMap centring =
        new FeatureMap(
            sample.names(),
            PointCloud.mean(x),
            FeatureMap.of(sample.names(), x, scale, run).scale(),
            new double[0],
            new double[0]);
    Matrix z = centring.apply(x, run);
    Svd svd =
        run.use(SvdMethod.class)
            .factor(n > x.columns() ? run.use(QrMethod.class).triangle(z, run) : z, run);
    double[] variances = Arrays.stream(svd.values()).map(d -> d * d / (n - 1)).toArray();
    int count = wanted.orElse(variances.length);
    if (count < 1 || count > variances.length) {
      throw new InputException(
          "--k is " + count + ", and the data have only " + variances.length + ".");
    }
    Matrix v = oriented(svd.v());
    double total = Arrays.stream(variances).sum();
    double[] shares = Arrays.stream(variances).map(variance -> variance / total).toArray();
    double[] cumulative =
        IntStream.rangeClosed(1, shares.length)
            .mapToDouble(k -> Math.min(1, Vectors.sum(shares, 0, k)))
            .toArray();
    Matrix loadings = Matrix.tabulate(v.rows(), count, v::get);
    StoredRule model = StoredRule.scores("PC", centring.projected(loadings));
    Optional<Matrix> squaredCorrelations =
        scale ? Optional.of(squaredCorrelations(v, variances, run)) : Optional.empty();
    double[] se =
        IntStream.range(0, variances.length)
            .mapToDouble(
                k -> {
                  run.checkpoint();
                  return variances[k]
                      * Math.sqrt(
                          2.0
                              / (n - 1)
                              * squaredCorrelations
                                  .map(r -> scalingFactor(v.column(k), variances[k], r))
                                  .orElse(1.0));
                })
            .toArray();
    return new PcaFit(
        variances,
        se,
        shares,
        cumulative,
        CompleteCases.byColumn("PC", sample.names(), loadings),
        n,
        sample.omitted(),
        model.features().apply(x, run),
        model,
        estimates(variances, se, level, run),
        sample.rowNumbers());
  }

  /** The intervals are symmetric in the log of a variance, and so never negative. */
  private static Table estimates(double[] variances, double[] se, double level, Run run) {
    double z = NormalQuantile.twoSided(level, run);
    double[] factors =
        IntStream.range(0, se.length)
            .mapToDouble(k -> se[k] == 0 ? 1 : StrictMath.exp(z * se[k] / variances[k]))
            .toArray();
    return Estimates.of(
            IntStream.rangeClosed(1, se.length).mapToObj(k -> "PC" + k).toList(), variances)
        .se(se)
        .intervals(
            IntStream.range(0, se.length).mapToDouble(k -> variances[k] / factors[k]).toArray(),
            IntStream.range(0, se.length).mapToDouble(k -> variances[k] * factors[k]).toArray())
        .table();
  }

  /**
   * Scaling ties the variances together: by the delta method, 1 - 2 l sum v_i^4 + sum (v_i v_j
   * r_ij)^2.
   */
  private static double scalingFactor(
      double[] loadings, double variance, Matrix squaredCorrelations) {
    double[] squares = Arrays.stream(loadings).map(loading -> loading * loading).toArray();
    return Math.max(
        0,
        1
            - 2 * variance * Vectors.dot(squares, squares)
            + Vectors.dot(squares, squaredCorrelations.times(squares)));
  }

  private static Matrix squaredCorrelations(Matrix v, double[] variances, Run run) {
    Matrix r =
        run.use(Multiplier.class)
            .gram(
                Matrix.tabulate(
                        v.rows(), v.columns(), (i, m) -> v.get(i, m) * Math.sqrt(variances[m]))
                    .transpose(),
                run);
    return Matrix.tabulate(r.rows(), r.rows(), (i, j) -> r.get(i, j) * r.get(i, j));
  }

  /** With the largest entry of each column positive; of those equal but for rounding, the first. */
  static Matrix oriented(Matrix v) {
    double[] signs =
        IntStream.range(0, v.columns())
            .mapToDouble(
                k ->
                    Math.copySign(
                        1,
                        v.get(
                            PointCloud.best(v.rows(), j -> Math.abs(v.get(j, k)) * (1 - 1e-9 * j)),
                            k)))
            .toArray();
    return Matrix.tabulate(v.rows(), v.columns(), (j, k) -> signs[k] * v.get(j, k));
  }
}
