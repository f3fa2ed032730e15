package org.aleator.api.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Verdict;

/**
 * The fit at one step of a path. The actions are the columns in the order in which they enter (+)
 * and leave (-).
 */
public record PathFit(
    @Inline CoefficientTable coefficients,
    int steps,
    List<String> actions,
    double rss,
    @Inline FittedValues values,
    @Detail StepPath path,
    Verdict verdict)
    implements RegressionFit {
  /**
   * Each step, from the empty model on. Lambda is the largest correlation with the residuals, on
   * the scale of the lasso's penalty.
   */
  public record StepPath(
      double[] lambda, double[] norm, double[] rss, List<double[]> coefficients) {}

  @Override
  public Tables tables() {
    return FitTables.estimates(coefficients)
        .shown("actions", actionTable())
        .detail(
            "path",
            () ->
                Table.of(
                        Column.counting("step", 0, steps + 1),
                        Column.of("lambda", path.lambda()),
                        Column.of("norm", path.norm()),
                        Column.of("rss", path.rss()))
                    .beside(curves()))
        .detail("rows", values::table);
  }

  private Table actionTable() {
    List<String> terms = coefficients.terms();
    List<Integer> when = new ArrayList<>();
    List<String> what = new ArrayList<>();
    List<String> which = new ArrayList<>();
    for (int step = 1; step <= steps; step++) {
      double[] before = path.coefficients().get(step - 1);
      double[] after = path.coefficients().get(step);
      for (int j = 0; j < after.length; j++) {
        if ((after[j] == 0) != (before[j] == 0) && !terms.get(j).equals(FitPanels.INTERCEPT)) {
          when.add(step);
          what.add(after[j] == 0 ? "leave" : "enter");
          which.add(terms.get(j));
        }
      }
    }
    return Table.of(
        Column.ofValues("step", when),
        Column.ofValues("action", what),
        Column.ofValues("term", which));
  }

  private List<Column> curves() {
    return FitTables.along(coefficients.terms(), path.coefficients());
  }

  /** The coefficients along the path. */
  @Override
  public Optional<Figure> figure() {
    return Optional.of(
        Figure.stacked(
            List.of(
                FitPanels.path(
                    "sum of absolute standardised coefficients", path.norm(), curves()))));
  }
}
