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
 * Fisher's discriminants. The directions give scores with variance 1 within the classes, and a
 * ratio is the variance between them. The means are by class.
 */
public record LdaFit(
    double[] ratios,
    double[] shares,
    Map<String, Point> directions,
    Map<String, Point> means,
    int rows,
    int omitted,
    @Detail Matrix scores,
    @Detail List<String> labels,
    @Detail FittedRule model,
    @Unlisted Column rowNumbers)
    implements LearningFit {
  @Override
  public Tables tables() {
    return Tables.none()
        .shown(
            "discriminants",
            Table.of(
                Column.ofValues("discriminant", List.copyOf(directions.keySet())),
                Column.of("ratio", ratios),
                Column.of("share", shares)))
        .shown("directions", LearningTables.byColumn("term", directions))
        .shown(
            "means",
            LearningTables.byRow(
                Table.of(Column.ofValues("class", List.copyOf(means.keySet()))), means))
        .detail(
            "rows",
            () ->
                LearningTables.scores(rowNumbers, directions.keySet(), scores)
                    .with(Column.ofValues("class", labels)))
        .main("rows");
  }

  /** The first two scores of each row, in its class's colour. */
  @Override
  public Optional<Figure> figure() {
    return Optional.of(LearningFigures.scores("direction", scores, labels));
  }
}
