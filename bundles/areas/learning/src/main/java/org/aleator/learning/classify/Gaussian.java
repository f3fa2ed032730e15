package org.aleator.learning.classify;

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
import org.aleator.learning.points.Cloud;
import org.osgi.service.component.annotations.Component;

/** The class whose fitted normal density is greatest. The classes' sizes play no part. */
@Component
@Algorithm(
    name = "gaussian",
    summary = "Maximum likelihood with normal classes",
    advice = "Linear with a shared covariance, and else quadratic")
public record Gaussian(@Option("Whether the classes have one covariance") Covariance covariance)
    implements Classifier {
  /** The covariances. */
  public enum Covariance {
    SHARED,
    SEPARATE
  }

  public Gaussian() {
    this(Covariance.SHARED);
  }

  @Override
  public Rule train(Matrix features, int[] labels, int classes, Run run) {
    List<Matrix> parts =
        IntStream.range(0, classes).mapToObj(c -> Cloud.ofClass(features, labels, c)).toList();
    Matrix pooled =
        Cloud.times(
            1.0 / labels.length,
            parts.stream()
                .map(part -> Cloud.scatter(part, run))
                .reduce((a, b) -> a.plus(1, b))
                .orElseThrow());
    Map<String, double[]> numbers =
        new TreeMap<>(Map.of("sizes", parts.stream().mapToDouble(Matrix::rows).toArray()));
    for (int c = 0; c < classes; c++) {
      Matrix part = parts.get(c);
      boolean own = covariance == Covariance.SEPARATE && part.rows() > 0;
      numbers.put("mean" + c, Cloud.mean(part));
      numbers.put(
          "root" + c,
          Cloud.factor(
                  own ? Cloud.times(1.0 / part.rows(), Cloud.scatter(part, run)) : pooled,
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
        IntStream.range(0, sizes.length).mapToObj(c -> rule.get("mean" + c)).toList();
    List<Cholesky> roots =
        IntStream.range(0, sizes.length)
            .mapToObj(c -> new Cholesky(Matrix.wrap(d, d, rule.get("root" + c)), 0))
            .toList();
    return Memory.decide(
        features,
        point ->
            IntStream.range(0, sizes.length)
                .mapToDouble(
                    c ->
                        sizes[c] == 0
                            ? Double.NEGATIVE_INFINITY
                            : Cloud.logNormal(point, means.get(c), roots.get(c)))
                .toArray(),
        run);
  }
}
