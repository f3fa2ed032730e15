package org.aleator.learning.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.learning.Classifier;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Fields;
import org.aleator.learning.points.PointCloud;
import org.jspecify.annotations.Nullable;

/**
 * What a fit needs to handle new rows, as plain data.
 *
 * @param format the version of this form
 * @param features the step from columns to features
 * @param classifier the algorithm that reads the numbers; empty if the features are the answer
 * @param classes the name of each class
 * @param numbers the classifier's rule
 */
public record StoredRule(
    int format,
    FeatureMap features,
    String classifier,
    List<String> classes,
    Map<String, double[]> numbers) {
  private static final int FORMAT = 1;

  /**
   * For each new row its class, or its scores if the fit has no classes; null where a value is
   * missing.
   */
  public record Predictions(List<@Nullable Object> estimate) {}

  static StoredRule of(
      FeatureMap features, String classifier, List<String> classes, Classifier.Rule rule) {
    return new StoredRule(FORMAT, features, classifier, classes, rule.numbers());
  }

  static StoredRule scores(FeatureMap features) {
    return new StoredRule(FORMAT, features, "", List.of(), Map.of());
  }

  /** Gives a row the class of the nearest of these points. */
  static StoredRule nearest(
      FeatureMap features, Matrix points, int[] labels, List<String> classes, Run run) {
    return of(
        features,
        "knn",
        classes,
        run.use(Classifier.class, "knn", Arguments.of("k", "1"))
            .train(points, labels, classes.size(), run));
  }

  static StoredRule read(Fields result) {
    if (!(result.asMap().get("model") instanceof Fields model)
        || !(model.asMap().get("features") instanceof Fields f)
        || !(model.get("numbers") instanceof Fields stored)) {
      throw new InputException(
          "--fit is not a result of learning:pca, lda, classify or cluster with its model. Save one with --out FILE.json.");
    }
    if (model.number("format") != FORMAT) {
      throw new InputException(
          "That fit has the format " + model.get("format") + ", which needs a later release.");
    }
    Map<String, double[]> numbers = new TreeMap<>();
    stored.asMap().keySet().forEach(name -> numbers.put(name, stored.numbers(name)));
    return new StoredRule(
        FORMAT,
        new FeatureMap(
            words(f.get("columns")),
            f.numbers("center"),
            f.numbers("scale"),
            f.numbers("projection"),
            f.numbers("bins")),
        String.valueOf(model.get("classifier")),
        words(model.get("classes")),
        numbers);
  }

  private static List<String> words(@Nullable Object value) {
    return value instanceof List<?> list ? list.stream().map(String::valueOf).toList() : List.of();
  }

  Predictions predict(Table data, Run run) {
    List<Column> needed = data.select(features.columns()).columns();
    int[] rows =
        IntStream.range(0, data.rowCount())
            .filter(i -> needed.stream().noneMatch(column -> column.isMissing(i)))
            .toArray();
    if (rows.length < data.rowCount()) {
      run.warn(
          (data.rowCount() - rows.length)
              + " of the new rows have a missing value, and so no prediction.");
    }
    @Nullable Object[] cells = new Object[data.rowCount()];
    if (rows.length > 0) {
      Matrix z = features.apply(PointCloud.of(data.rows(rows), features.columns()), run);
      int[] found =
          classifier.isEmpty()
              ? new int[0]
              : run.use(Classifier.class, classifier)
                  .classify(new Classifier.Rule(numbers), z, run);
      for (int k = 0; k < rows.length; k++) {
        cells[rows[k]] = classifier.isEmpty() ? z.row(k) : classes.get(found[k]);
      }
    }
    return new Predictions(Arrays.asList(cells));
  }
}
