package org.aleator.api.learning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Panels;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Estimates;
import org.aleator.api.result.Interval;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Unlisted;

/**
 * A trained classifier, with its error.
 *
 * @param estimate the share of held-out rows that were misclassified
 * @param se its binomial standard error
 * @param confusion the count of those rows by the true class, then by the predicted one
 * @param tested how many rows were held out
 * @param rows how many rows were used
 * @param omitted how many were left out for a missing value
 * @param model the rule from all the rows
 * @param interval Wilson's interval for the error
 * @param heldOut each row's {@code row}, {@code class}, and {@code prediction} when it was held out
 */
public record ClassifierFit(
    double estimate,
    double se,
    Map<String, Map<String, Integer>> confusion,
    int tested,
    int rows,
    int omitted,
    @Detail FittedRule model,
    @Unlisted Interval interval,
    @Unlisted Table heldOut)
    implements LearningFit {
  @Override
  public Tables tables() {
    List<String> classes = List.copyOf(confusion.keySet());
    List<Column> counts =
        classes.stream()
            .map(
                found ->
                    Column.ofValues(
                        found,
                        confusion.values().stream()
                            .map(row -> row.getOrDefault(found, 0))
                            .toList()))
            .toList();
    return Tables.none()
        .shown("estimates", estimates())
        .shown("confusion", Table.of(Column.ofValues("class", classes)).beside(counts))
        .detail("rows", () -> heldOut)
        .main("confusion");
  }

  private Table estimates() {
    return Estimates.of(List.of("error"), estimate)
        .se(se)
        .intervals(new double[] {interval.lower()}, new double[] {interval.upper()})
        .table();
  }

  /** The error on its interval. */
  @Override
  public Optional<Figure> figure() {
    return Optional.of(
        Figure.stacked(List.of(Panels.estimates("The held-out error", estimates()))));
  }
}
