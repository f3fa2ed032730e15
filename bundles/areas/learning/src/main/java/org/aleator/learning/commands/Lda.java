package org.aleator.learning.commands;

import java.util.Arrays;
import java.util.LinkedHashMap;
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
import org.aleator.api.linalg.Cholesky;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Svd;
import org.aleator.api.linalg.SvdMethod;
import org.aleator.api.linalg.Triangular;
import org.aleator.api.result.Detail;
import org.aleator.learning.points.PointCloud;
import org.osgi.service.component.annotations.Component;

/**
 * Fisher's discriminants: the directions in which the classes' means differ most, against the
 * spread within them.
 */
@Component
@Command(
    name = "learning:lda",
    summary = "Finds Fisher's discriminant projection",
    example = "--data examples/data/cars.csv --columns mpg,weight,power --label origin")
public final class Lda implements Operation<Lda.Options> {
  /** How much each class's mean counts. */
  public enum Weighting {
    SIZE,
    EQUAL
  }

  public record Options(
      Source source,
      @Option("The column of classes") String label,
      @Option(value = "How much each class's mean counts", byDefault = "size") Weighting weighting,
      @Option("A table to project") Optional<Table> newdata) {}

  /**
   * The directions give scores with variance 1 within the classes; a ratio is the variance between
   * them.
   */
  public record Answer(
      double[] ratios,
      double[] shares,
      Map<String, Point> directions,
      Map<String, Point> means,
      int rows,
      int omitted,
      Optional<StoredRule.Predictions> predicted,
      @Detail Matrix scores,
      @Detail List<String> labels,
      @Detail StoredRule model) {}

  @Override
  public Answer run(Options options, Run run) {
    Source.Sample sample = options.source().read(Optional.of(options.label()), run);
    int n = sample.x().rows();
    int d = sample.x().columns();
    int g = sample.classes().size();
    List<Matrix> parts =
        IntStream.range(0, g)
            .mapToObj(c -> PointCloud.ofClass(sample.x(), sample.labels(), c))
            .toList();
    double[] weights =
        parts.stream()
            .mapToDouble(
                part -> options.weighting() == Weighting.SIZE ? (double) part.rows() / n : 1.0 / g)
            .toArray();
    Matrix means = Matrix.of(parts.stream().map(PointCloud::mean).toArray(double[][]::new));
    double[] center = means.transpose().times(weights);
    Cholesky within =
        PointCloud.factor(
            PointCloud.times(
                1.0 / (n - g),
                parts.stream()
                    .map(part -> PointCloud.scatter(part, run))
                    .reduce((a, b) -> a.plus(1, b))
                    .orElseThrow()),
            "within the classes",
            run);
    Matrix between =
        Matrix.tabulate(
            g, d, (c, j) -> Math.sqrt(weights[c] * n / (g - 1)) * (means.get(c, j) - center[j]));
    Svd svd =
        run.use(SvdMethod.class)
            .factor(
                Matrix.of(
                    IntStream.range(0, g)
                        .mapToObj(c -> within.whiten(between.row(c)))
                        .toArray(double[][]::new)),
                run);
    int count = Math.min(d, g - 1);
    double[] solved = Matrix.tabulate(d, count, svd.v()::get).values().clone();
    Triangular.LOWER.solveTransposed(within.lower().values(), d, solved, count);
    Matrix directions = Pca.oriented(Matrix.wrap(d, count, solved));
    double[] ratios =
        Arrays.stream(svd.values()).limit(count).map(value -> value * value).toArray();
    double total = Arrays.stream(ratios).sum();
    if (total == 0) {
      throw new InputException("The classes have the same means, so no direction separates them.");
    }
    Map<String, Point> byClass = new LinkedHashMap<>();
    IntStream.range(0, g)
        .forEach(c -> byClass.put(sample.classes().get(c), Point.of(sample.names(), means.row(c))));
    StoredRule model =
        StoredRule.scores(
            new FeatureMap(
                sample.names(),
                center,
                FeatureMap.of(sample.names(), means, false).scale(),
                directions.values(),
                new double[0]));
    return new Answer(
        ratios,
        Arrays.stream(ratios).map(ratio -> ratio / total).toArray(),
        Source.byColumn("LD", sample.names(), directions),
        byClass,
        n,
        sample.omitted(),
        options.newdata().map(table -> model.predict(table, run)),
        model.features().apply(sample.x(), run),
        Arrays.stream(sample.labels()).mapToObj(sample.classes()::get).toList(),
        model);
  }
}
