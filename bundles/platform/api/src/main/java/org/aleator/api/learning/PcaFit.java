package org.aleator.api.learning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.function.Point;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.plot.Figure;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Unlisted;

/**
 * Principal components.
 *
 * @param variances the variance of each, falling
 * @param variancesSe their asymptotic standard errors, for normal data and distinct variances
 * @param shares each one's share of the total
 * @param cumulative the running sum of the shares
 * @param loadings each component's direction, with its largest entry positive
 * @param rows how many rows were used
 * @param omitted how many were left out for a missing value
 * @param scores a row for each row used, and a column for each direction
 * @param model what scores new rows
 * @param estimates the variances with their intervals
 * @param rowNumbers the number of each row in the source
 */
public record PcaFit(
    double[] variances,
    double[] variancesSe,
    double[] shares,
    double[] cumulative,
    Map<String, Point> loadings,
    int rows,
    int omitted,
    @Detail Matrix scores,
    @Detail FittedRule model,
    @Unlisted Table estimates,
    @Unlisted Column rowNumbers)
    implements LearningFit {
  @Override
  public Tables tables() {
    return Tables.none()
        .shown(
            "estimates",
            estimates.with(Column.of("share", shares)).with(Column.of("cumulative", cumulative)))
        .shown("loadings", LearningTables.byColumn("term", loadings))
        .detail("rows", () -> LearningTables.scores(rowNumbers, loadings.keySet(), scores))
        .main("rows");
  }

  /** The first two scores of each row. */
  @Override
  public Optional<Figure> figure() {
    return Optional.of(LearningFigures.scores("component", scores, List.of()));
  }
}
