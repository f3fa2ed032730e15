package org.aleator.api.learning;

import java.util.Arrays;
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
import org.aleator.api.result.Verdict;

/**
 * Clusters, which count from 1 in order of appearance.
 *
 * @param k how many there are
 * @param sizes the rows in each
 * @param within the sum of squares within them, of the scaled columns if they were scaled
 * @param between that between them
 * @param centers their means in the columns' own units, for up to 100 clusters
 * @param rows how many rows were used
 * @param omitted how many were left out for a missing value
 * @param labels the cluster of each row
 * @param heights for a hierarchy: the height of each join
 * @param merges its joins, as in {@link Clusterer.Clusters}
 * @param model what assigns new rows
 * @param rowNumbers the number of each row in the source
 * @param rowNames what a dendrogram calls each row
 * @param verdict whether the method converged
 */
public record ClusterFit(
    int k,
    int[] sizes,
    double within,
    double between,
    Optional<Map<String, Point>> centers,
    int rows,
    int omitted,
    @Detail double[] labels,
    @Detail Optional<double[]> heights,
    @Detail Optional<Matrix> merges,
    @Detail FittedRule model,
    @Unlisted Column rowNumbers,
    @Unlisted Column rowNames,
    Verdict verdict)
    implements LearningFit {
  @Override
  public Tables tables() {
    Table counts =
        Table.of(
            Column.counting("cluster", 1, k),
            Column.of("size", Arrays.stream(sizes).asDoubleStream().toArray()));
    Tables tables =
        Tables.none()
            .shown(
                "clusters",
                centers.map(means -> LearningTables.byRow(counts, means)).orElse(counts));
    return merges
        .map(
            joins ->
                tables.detail(
                    "merges",
                    () ->
                        Table.of(
                            Column.counting("step", 1, joins.rows()),
                            Column.of("left", joins.column(0)),
                            Column.of("right", joins.column(1)),
                            Column.of("height", joins.column(2)))))
        .orElse(tables)
        .detail("rows", () -> Table.of(Column.of("labels", labels), rowNumbers))
        .main("rows");
  }

  /** The dendrogram of a hierarchy, or else the centres. */
  @Override
  public Optional<Figure> figure() {
    return merges
        .filter(joins -> joins.rows() > 0)
        .map(joins -> Dendrogram.of(joins, rowNames))
        .or(() -> centers.map(LearningFigures::centers));
  }
}
