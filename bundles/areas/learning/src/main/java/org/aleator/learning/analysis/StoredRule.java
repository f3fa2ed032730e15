package org.aleator.learning.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.learning.Classifier;
import org.aleator.api.learning.FittedRule;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Unlisted;
import org.aleator.learning.classify.RuleChecks;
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
 * @param axis what the names of the scores begin with
 */
public record StoredRule(
    int format,
    FeatureMap features,
    String classifier,
    List<String> classes,
    Map<String, double[]> numbers,
    @Unlisted String axis)
    implements FittedRule {
  private static final int FORMAT = 1;

  static StoredRule of(
      FeatureMap features, String classifier, List<String> classes, Classifier.Rule rule) {
    return new StoredRule(FORMAT, features, classifier, classes, rule.numbers(), "");
  }

  static StoredRule scores(String axis, FeatureMap features) {
    return new StoredRule(FORMAT, features, "", List.of(), Map.of(), axis);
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

  /** The rule of a result that was kept or saved. */
  public static StoredRule read(Fields result) {
    if (!(result.asMap().get("model") instanceof Fields model)
        || !(model.asMap().get("features") instanceof Fields f)
        || !(model.get("numbers") instanceof Fields stored)) {
      throw new InputException(
          "--fit is not a result of learning:pca, lda, classify or cluster with its model. Save one with --out FILE.json.");
    }
    RuleChecks.require(model.number("format") >= FORMAT, "its format");
    if (model.number("format") != FORMAT) {
      throw new InputException(
          "That fit has the format " + model.get("format") + ", which needs a later release.");
    }
    Map<String, double[]> numbers = new TreeMap<>();
    stored.asMap().keySet().forEach(name -> numbers.put(name, stored.numbers(name)));
    StoredRule rule =
        new StoredRule(
            FORMAT,
            new FeatureMap(
                words(f.get("columns")),
                f.numbers("center"),
                f.numbers("scale"),
                f.numbers("projection"),
                f.numbers("bins")),
            String.valueOf(model.get("classifier")),
            words(model.get("classes")),
            numbers,
            result.asMap().containsKey("directions") ? "LD" : "PC");
    RuleChecks.require(rule.features.isWhole(), "its features");
    RuleChecks.require(
        !rule.classifier.isEmpty()
            || (rule.features.projection().length > 0 && rule.features.bins().length == 0),
        "its projection");
    return rule;
  }

  private static List<String> words(@Nullable Object value) {
    return value instanceof List<?> list ? list.stream().map(String::valueOf).toList() : List.of();
  }

  @Override
  public Table predict(Table data, Run run) {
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
    Optional<Matrix> z =
        rows.length == 0
            ? Optional.empty()
            : Optional.of(features.apply(PointCloud.of(data.rows(rows), features.columns()), run));
    List<Column> columns = new ArrayList<>(List.of(data.rowNumbers()));
    if (classifier.isEmpty()) {
      for (int j = 0; j < features.projection().length / needed.size(); j++) {
        double[] scores = new double[data.rowCount()];
        Arrays.fill(scores, Double.NaN);
        for (int k = 0; k < rows.length; k++) {
          scores[rows[k]] = z.orElseThrow().get(k, j);
        }
        columns.add(Column.of(axis + (j + 1), scores));
      }
    } else {
      int[] found =
          z.map(
                  points ->
                      run.use(Classifier.class, classifier)
                          .classify(new Classifier.Rule(numbers), points, run))
              .orElse(new int[0]);
      @Nullable String[] cells = new String[data.rowCount()];
      for (int k = 0; k < rows.length; k++) {
        RuleChecks.require(found[k] >= 0 && found[k] < classes.size(), "its classes");
        cells[rows[k]] = classes.get(found[k]);
      }
      columns.add(Column.ofText("prediction", cells));
    }
    return Table.of(columns);
  }
}
