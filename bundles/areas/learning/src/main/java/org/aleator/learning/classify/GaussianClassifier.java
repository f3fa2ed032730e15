package org.aleator.learning.classify;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.learning.Classifier;
import org.aleator.api.linalg.Cholesky;
import org.aleator.api.linalg.Matrix;
import org.aleator.kernels.Vectors;
import org.aleator.learning.points.PointCloud;
import org.osgi.service.component.annotations.Component;

/** The class whose fitted normal density is greatest. The classes' sizes play no part. */
@Component
@Algorithm(
    name = "gaussian",
    summary = "Maximum likelihood with normal classes",
    advice = "Linear with a shared covariance, and else quadratic")
public record GaussianClassifier(
    @Option("Whether the classes have one covariance") Covariance covariance)
    implements Classifier {
  /** The covariances. */
  public enum Covariance {
    SHARED,
    SEPARATE
  }

  public GaussianClassifier() {
    this(Covariance.SHARED);
  }

  @Override
  public Rule train(Matrix features, int[] labels, int classes, Run run) {
    List<Matrix> parts =
        IntStream.range(0, classes).mapToObj(c -> PointCloud.ofClass(features, labels, c)).toList();
    Matrix pooled =
        PointCloud.times(
            1.0 / labels.length,
            parts.stream()
                .map(part -> PointCloud.scatter(part, run))
                .reduce((a, b) -> a.plus(1, b))
                .orElseThrow());
    Map<String, double[]> numbers =
        new TreeMap<>(Map.of("sizes", parts.stream().mapToDouble(Matrix::rows).toArray()));
    for (int c = 0; c < classes; c++) {
      Matrix part = parts.get(c);
      boolean own = covariance == Covariance.SEPARATE && part.rows() > 0;
      numbers.put("mean" + c, PointCloud.mean(part));
      numbers.put(
          "root" + c,
          PointCloud.factor(
                  own ? PointCloud.times(1.0 / part.rows(), PointCloud.scatter(part, run)) : pooled,
                  own ? "of class " + (c + 1) : "within the classes",
                  run)
              .lower()
              .values());
    }
    return new Rule(numbers);
  }

  @Override
  public int[] classify(Rule rule, Matrix features, Run run) {
    double[] sizes = rule.get("sizes");
    int d = features.columns();
    List<double[]> means =
        IntStream.range(0, sizes.length)
            .mapToObj(c -> RuleChecks.finite(rule, "mean" + c, d))
            .toList();
    List<Cholesky> roots =
        IntStream.range(0, sizes.length)
            .mapToObj(
                c ->
                    new Cholesky(
                        Matrix.wrap(d, d, RuleChecks.finite(rule, "root" + c, (long) d * d)), 0))
            .toList();
    RuleChecks.require(
        Vectors.sum(sizes) > 0 && !rule.numbers().containsKey("mean" + sizes.length), "sizes");
    RuleChecks.require(
        roots.stream()
            .flatMapToDouble(root -> Arrays.stream(root.lower().diagonal()))
            .allMatch(pivot -> pivot > 0),
        "the covariance");
    return TrainingSet.decide(
        features,
        point ->
            IntStream.range(0, sizes.length)
                .mapToDouble(
                    c ->
                        sizes[c] == 0
                            ? Double.NEGATIVE_INFINITY
                            : PointCloud.logNormal(point, means.get(c), roots.get(c)))
                .toArray(),
        run);
  }
}
