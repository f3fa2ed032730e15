package org.aleator.learning.analysis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Named;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.learning.ClassificationProblem;
import org.aleator.api.learning.Classifier;
import org.aleator.api.learning.ClassifierFit;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Interval;
import org.aleator.kernels.CrossValidation;
import org.aleator.learning.points.PointCloud;
import org.jspecify.annotations.Nullable;

/** Trains a classifier, and estimates its error on rows that it has not seen. */
final class ClassifierValidation {
  private ClassifierValidation() {}

  static ClassifierFit fit(ClassificationProblem problem, Named<Classifier> method, Run run) {
    CompleteCases sample =
        CompleteCases.of(problem.observations(), Optional.of(problem.label()), run);
    int[] labels = sample.labels();
    int n = labels.length;
    long held =
        problem
            .holdout()
            .map(share -> Math.max(1, Math.min(n - 1, Math.round(share * n))))
            .orElse((long) n);
    int[] folds =
        problem.holdout().isEmpty()
            ? CrossValidation.deal(n, problem.folds(), run.stream())
            : Arrays.stream(CrossValidation.deal(n, n, run.stream()))
                .map(rank -> rank < held ? 0 : -1)
                .toArray();
    int g = sample.classes().size();
    @Nullable String[] predictions = new String[n];
    List<double[]> classified =
        CrossValidation.byFold(
            folds,
            (train, test, inner) -> {
              StoredRule rule = train(problem, method, sample, train, inner);
              int[] found =
                  method
                      .algorithm()
                      .classify(
                          new Classifier.Rule(rule.numbers()),
                          rule.features().apply(PointCloud.rows(sample.x(), test), inner),
                          inner);
              return Arrays.stream(found).asDoubleStream().toArray();
            },
            run);
    int[] counts = new int[g * g];
    int[] taken = new int[classified.size()];
    for (int row = 0; row < n; row++) {
      if (folds[row] >= 0) {
        int found = (int) classified.get(folds[row])[taken[folds[row]]++];
        counts[labels[row] * g + found]++;
        predictions[row] = sample.classes().get(found);
      }
    }
    Map<String, Map<String, Integer>> confusion = new LinkedHashMap<>();
    double wrong = 0;
    for (int cell = 0; cell < g * g; cell++) {
      int count = counts[cell];
      confusion
          .computeIfAbsent(sample.classes().get(cell / g), key -> new LinkedHashMap<>())
          .put(sample.classes().get(cell % g), count);
      wrong += cell / g == cell % g ? 0 : count;
    }
    double error = wrong / held;
    StoredRule model = train(problem, method, sample, IntStream.range(0, n).toArray(), run);
    return new ClassifierFit(
        error,
        Math.sqrt(error * (1 - error) / held),
        confusion,
        (int) held,
        n,
        sample.omitted(),
        model,
        wilson(error, (double) held, NormalQuantile.twoSided(problem.level(), run)),
        Table.of(
            sample.rowNumbers(),
            Column.ofText(
                "class",
                Arrays.stream(labels).mapToObj(sample.classes()::get).toArray(String[]::new)),
            Column.ofText("prediction", predictions)));
  }

  /** Wilson's score interval for a proportion, which has some width even when no row is wrong. */
  private static Interval wilson(double p, double n, double z) {
    double centre = p + z * z / (2 * n);
    double reach = z * Math.sqrt(p * (1 - p) / n + z * z / (4 * n * n));
    return new Interval(
        p == 0 ? 0 : (centre - reach) / (1 + z * z / n),
        p == 1 ? 1 : (centre + reach) / (1 + z * z / n));
  }

  /** The features too are learnt from the training rows alone. */
  private static StoredRule train(
      ClassificationProblem problem,
      Named<Classifier> method,
      CompleteCases sample,
      int[] rows,
      Run run) {
    Matrix x = PointCloud.rows(sample.x(), rows);
    FeatureMap scaled = FeatureMap.of(sample.names(), x, problem.scale(), run);
    FeatureMap projected = problem.projection().map(scaled::projected).orElse(scaled);
    FeatureMap features =
        problem.bins().map(count -> projected.binned(count, x, run)).orElse(projected);
    return StoredRule.of(
        features,
        method.name(),
        sample.classes(),
        method
            .algorithm()
            .train(
                features.apply(x, run),
                Arrays.stream(rows).map(i -> sample.labels()[i]).toArray(),
                sample.classes().size(),
                run));
  }
}
