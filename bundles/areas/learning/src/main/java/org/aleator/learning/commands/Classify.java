package org.aleator.learning.commands;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Command;
import org.aleator.api.Named;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.learning.Classifier;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Detail;
import org.aleator.kernels.CrossValidation;
import org.aleator.learning.points.PointCloud;
import org.osgi.service.component.annotations.Component;

/** Trains a classifier, and estimates its error. */
@Component
@Command(
    name = "learning:classify",
    summary = "Trains a classifier and estimates its error",
    example =
        "--data examples/data/cars.csv --columns mpg,weight,power --label origin --method gaussian --seed 1")
public final class Classify implements Operation<Classify.Options> {
  public record Options(
      Source source,
      @Option("The column of classes") String label,
      @Option(
              value = "The folds of cross-validation; as many as the rows leaves one out",
              byDefault = "10",
              min = 2)
          int folds,
      @Option(value = "In place of folds: the share of the rows to test on", above = 0, below = 1)
          Optional<Double> holdout,
      @Option("Scales the columns to variance 1") boolean scale,
      @Option("Projects each row by this matrix, which has a row for each column")
          Optional<Matrix> projection,
      @Option(value = "Replaces each row by the counts of its values in so many bins", min = 2)
          Optional<Integer> bins,
      @Option("A table to classify") Optional<Table> newdata,
      @Option("The classifier") Named<Classifier> method) {}

  /**
   * The share of held-out rows that were misclassified. The confusion table is keyed by the true
   * class, then the predicted one.
   */
  public record Answer(
      double estimate,
      double se,
      Map<String, Map<String, Integer>> confusion,
      int tested,
      int rows,
      int omitted,
      Optional<StoredRule.Predictions> predicted,
      @Detail StoredRule model) {}

  @Override
  public Answer run(Options options, Run run) {
    Source.Sample sample = options.source().read(Optional.of(options.label()), run);
    int[] labels = sample.labels();
    int n = labels.length;
    long held =
        options
            .holdout()
            .map(share -> Math.max(1, Math.min(n - 1, Math.round(share * n))))
            .orElse((long) n);
    int[] folds =
        options.holdout().isEmpty()
            ? CrossValidation.deal(n, options.folds(), run.stream())
            : Arrays.stream(CrossValidation.deal(n, n, run.stream()))
                .map(rank -> rank < held ? 0 : -1)
                .toArray();
    int g = sample.classes().size();
    double[] shares =
        CrossValidation.of(
                folds,
                (train, test, inner) -> {
                  StoredRule rule = train(options, sample, train, inner);
                  int[] found =
                      options
                          .method()
                          .algorithm()
                          .classify(
                              new Classifier.Rule(rule.numbers()),
                              rule.features().apply(PointCloud.rows(sample.x(), test), inner),
                              inner);
                  double[] counts = new double[g * g];
                  IntStream.range(0, test.length)
                      .forEach(k -> counts[labels[test[k]] * g + found[k]]++);
                  return counts;
                },
                run)
            .mean();
    Map<String, Map<String, Integer>> confusion = new LinkedHashMap<>();
    double wrong = 0;
    for (int cell = 0; cell < g * g; cell++) {
      int count = (int) Math.round(shares[cell] * held);
      confusion
          .computeIfAbsent(sample.classes().get(cell / g), key -> new LinkedHashMap<>())
          .put(sample.classes().get(cell % g), count);
      wrong += cell / g == cell % g ? 0 : count;
    }
    double error = wrong / held;
    StoredRule model = train(options, sample, IntStream.range(0, n).toArray(), run);
    return new Answer(
        error,
        Math.sqrt(error * (1 - error) / held),
        confusion,
        (int) held,
        n,
        sample.omitted(),
        options.newdata().map(table -> model.predict(table, run)),
        model);
  }

  /** The features too are learnt from the training rows alone. */
  private static StoredRule train(Options options, Source.Sample sample, int[] rows, Run run) {
    Matrix x = PointCloud.rows(sample.x(), rows);
    FeatureMap scaled = FeatureMap.of(sample.names(), x, options.scale());
    FeatureMap projected = options.projection().map(scaled::projected).orElse(scaled);
    FeatureMap features =
        options.bins().map(count -> projected.binned(count, x, run)).orElse(projected);
    return StoredRule.of(
        features,
        options.method().name(),
        sample.classes(),
        options
            .method()
            .algorithm()
            .train(
                features.apply(x, run),
                Arrays.stream(rows).map(i -> sample.labels()[i]).toArray(),
                sample.classes().size(),
                run));
  }
}
