package org.aleator.learning.analysis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.function.Point;
import org.aleator.api.learning.LdaFit;
import org.aleator.api.learning.Observations;
import org.aleator.api.linalg.Cholesky;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Svd;
import org.aleator.api.linalg.SvdMethod;
import org.aleator.api.linalg.Triangular;
import org.aleator.learning.points.PointCloud;

/** The directions in which the classes' means differ most, against the spread within them. */
final class FisherDiscriminants {
  private static final List<String> WEIGHTINGS = List.of("size", "equal");

  private FisherDiscriminants() {}

  static LdaFit fit(Observations observations, String label, String weighting, Run run) {
    if (!WEIGHTINGS.contains(weighting)) {
      throw InputException.unknown("weighting", weighting, WEIGHTINGS);
    }
    CompleteCases sample = CompleteCases.of(observations, Optional.of(label), run);
    int n = sample.x().rows();
    int d = sample.x().columns();
    int g = sample.classes().size();
    List<Matrix> parts =
        IntStream.range(0, g)
            .mapToObj(c -> PointCloud.ofClass(sample.x(), sample.labels(), c))
            .toList();
    double[] weights =
        parts.stream()
            .mapToDouble(part -> weighting.equals("size") ? (double) part.rows() / n : 1.0 / g)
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
    Matrix directions = PrincipalComponents.oriented(Matrix.wrap(d, count, solved));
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
            "LD",
            new FeatureMap(
                sample.names(),
                center,
                FeatureMap.of(sample.names(), means, false, run).scale(),
                directions.values(),
                new double[0]));
    return new LdaFit(
        ratios,
        Arrays.stream(ratios).map(ratio -> ratio / total).toArray(),
        CompleteCases.byColumn("LD", sample.names(), directions),
        byClass,
        n,
        sample.omitted(),
        model.features().apply(sample.x(), run),
        Arrays.stream(sample.labels()).mapToObj(sample.classes()::get).toList(),
        model,
        sample.rowNumbers());
  }
}
