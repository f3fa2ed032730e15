package org.aleator.learning.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.function.Point;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.QrMethod;
import org.aleator.api.linalg.Svd;
import org.aleator.api.linalg.SvdMethod;
import org.aleator.api.result.Detail;
import org.aleator.kernels.Vectors;
import org.aleator.learning.points.PointCloud;
import org.osgi.service.component.annotations.Component;

/** Principal components, from the singular values of the centred data. */
@Component
@Command(
    name = "learning:pca",
    summary = "Finds principal components",
    example = "--data examples/data/cars.csv --columns mpg,weight,power --scale")
public final class Pca implements Operation<Pca.Options> {
  public record Options(
      Source source,
      @Option("Scales the columns to variance 1") boolean scale,
      @Option(value = "How many components get loadings and scores; by default all", min = 1)
          Optional<Integer> k,
      @Option("A table to score") Optional<Table> newdata) {}

  /**
   * The components. The standard errors of the variances are asymptotic, for normal data and
   * distinct variances.
   */
  public record Answer(
      double[] variances,
      double[] variancesSe,
      double[] shares,
      double[] cumulative,
      Map<String, Point> loadings,
      int rows,
      int omitted,
      Optional<StoredRule.Predictions> predicted,
      @Detail Matrix scores,
      @Detail StoredRule model) {}

  @Override
  public Answer run(Options options, Run run) {
    Source.Sample sample = options.source().read(Optional.empty(), run);
    Matrix x = sample.x();
    int n = x.rows();
    double[] sd = PointCloud.sd(x);
    List<String> constant =
        IntStream.range(0, sd.length)
            .filter(j -> !(sd[j] > 0))
            .mapToObj(sample.names()::get)
            .toList();
    if (constant.size() == sd.length || (options.scale() && !constant.isEmpty())) {
      throw new InputException(
          "These columns are constant, so they have no variance to share or scale: "
              + String.join(", ", constant)
              + ". Leave them out of --columns.");
    }
    FeatureMap centring =
        new FeatureMap(
            sample.names(),
            PointCloud.mean(x),
            FeatureMap.of(sample.names(), x, options.scale()).scale(),
            new double[0],
            new double[0]);
    Matrix z = centring.apply(x, run);
    Svd svd =
        run.use(SvdMethod.class)
            .factor(n > x.columns() ? run.use(QrMethod.class).triangle(z, run) : z, run);
    double[] variances = Arrays.stream(svd.values()).map(d -> d * d / (n - 1)).toArray();
    int count = options.k().orElse(variances.length);
    if (count > variances.length) {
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
    StoredRule model = StoredRule.scores(centring.projected(loadings));
    double[] se =
        IntStream.range(0, variances.length)
            .mapToDouble(
                k ->
                    variances[k]
                        * Math.sqrt(
                            2.0 / (n - 1) * (options.scale() ? scalingFactor(v, variances, k) : 1)))
            .toArray();
    return new Answer(
        variances,
        se,
        shares,
        cumulative,
        Source.byColumn("PC", sample.names(), loadings),
        n,
        sample.omitted(),
        options.newdata().map(table -> model.predict(table, run)),
        model.features().apply(x, run),
        model);
  }

  /**
   * Scaling ties the variances together: by the delta method, 1 - 2 l sum v_i^4 + sum (v_i v_j
   * r_ij)^2.
   */
  private static double scalingFactor(Matrix v, double[] variances, int k) {
    double[] squares = Arrays.stream(v.column(k)).map(loading -> loading * loading).toArray();
    double factor = 1 - 2 * variances[k] * Vectors.dot(squares, squares);
    Matrix roots =
        Matrix.tabulate(v.rows(), v.columns(), (i, m) -> v.get(i, m) * Math.sqrt(variances[m]));
    int width = v.columns();
    for (int i = 0; i < squares.length; i++) {
      for (int j = 0; j < squares.length; j++) {
        factor +=
            squares[i]
                * squares[j]
                * Math.pow(
                    Vectors.dot(roots.values(), i * width, roots.values(), j * width, width), 2);
      }
    }
    return Math.max(0, factor);
  }

  /** With the largest entry of each column positive. */
  static Matrix oriented(Matrix v) {
    double[] signs =
        IntStream.range(0, v.columns())
            .mapToDouble(
                k ->
                    Math.copySign(
                        1, v.get(PointCloud.best(v.rows(), j -> Math.abs(v.get(j, k))), k)))
            .toArray();
    return Matrix.tabulate(v.rows(), v.columns(), (j, k) -> signs[k] * v.get(j, k));
  }
}
