package org.aleator.learning.classify;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.learning.Classifier;
import org.aleator.api.linalg.Matrix;
import org.aleator.learning.points.PointCloud;

/** The training rows of a rule that keeps them. */
record TrainingSet(Matrix rows, int[] labels, int classes) {
  /** The most classes of a classifier. A clustering may have as many as rows. */
  private static final int MOST_CLASSES = 1000;

  static TrainingSet of(Classifier.Rule rule, int features) {
    double[] stored = rule.get("labels");
    RuleChecks.require(stored.length > 0, "labels");
    int[] labels =
        Arrays.stream(stored)
            .mapToInt(label -> RuleChecks.index(label, MOST_CLASSES + stored.length, "labels"))
            .toArray();
    return new TrainingSet(
        Matrix.wrap(
            labels.length,
            features,
            RuleChecks.finite(rule, "rows", (long) labels.length * features)),
        labels,
        Arrays.stream(labels).max().orElseThrow() + 1);
  }

  Classifier.Rule with(Map<String, double[]> more) {
    Map<String, double[]> numbers = new TreeMap<>(more);
    numbers.put("rows", rows.values());
    numbers.put("labels", Arrays.stream(labels).asDoubleStream().toArray());
    return new Classifier.Rule(numbers);
  }

  /** The priors that were given, or else the classes' shares of the rows. */
  double[] priors(Optional<double[]> given) {
    if (given.isPresent()
        && (given.get().length != classes || !Arrays.stream(given.get()).allMatch(p -> p > 0))) {
      throw new InputException(
          "--priors needs a positive number for each of the "
              + classes
              + " classes, in their sorted order.");
    }
    return given.orElseGet(
        () ->
            IntStream.range(0, classes)
                .mapToDouble(
                    c ->
                        Arrays.stream(labels).filter(label -> label == c).count()
                            / (double) labels.length)
                .toArray());
  }

  /** For each row, the class with the greatest score. */
  static int[] decide(Matrix features, Function<double[], double[]> scores, Run run) {
    int[] classes = new int[features.rows()];
    PointCloud.forEach(
        classes.length,
        run,
        i -> {
          double[] all = scores.apply(features.row(i));
          classes[i] = PointCloud.best(all.length, c -> all[c]);
        });
    return classes;
  }
}
