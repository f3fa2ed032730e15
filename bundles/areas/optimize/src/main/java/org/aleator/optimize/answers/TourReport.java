package org.aleator.optimize.answers;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.optimize.TourFinder;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.aleator.api.result.Verdict;

/**
 * The answer of {@code optimize:tsp}.
 *
 * @param rows the source's number of each row of the route
 * @param axes the columns that are coordinates
 */
public record TourReport(
    double value,
    int[] tour,
    long evaluations,
    @Detail Table route,
    @Detail double[] trace,
    @Unlisted TourFinder.Tour subject,
    @Unlisted Column rows,
    @Unlisted List<String> axes,
    Verdict verdict)
    implements Outcome, Presentation<TourFinder.Tour>, Tabulated, Illustrated {
  /** Of a tour through the rows of a table. */
  public static TourReport of(TourFinder.Tour found, Table data, List<String> axes) {
    int[] rows = Arrays.stream(found.order()).map(row -> row - 1).toArray();
    return new TourReport(
        found.length(),
        found.order(),
        found.evaluations(),
        data.rows(rows),
        found.trace(),
        found,
        data.rowNumbers().rows(rows),
        axes,
        found.verdict());
  }

  @Override
  public Tables tables() {
    return Tables.none()
        .shown("route", ExtraColumns.append(route, rows))
        .detail("trace", () -> ExtraColumns.searchTrace(trace))
        .main("trace");
  }

  @Override
  public Optional<Figure> figure() {
    return axes.size() < 2
        ? Optional.empty()
        : Optional.of(
            Figure.of(
                "The tour",
                axes.get(0),
                axes.get(1),
                List.of(
                    Layer.of(Mark.LINE, "", 0, closed(0), closed(1)),
                    Layer.of(Mark.POINTS, "", 1, closed(0), closed(1)))));
  }

  private double[] closed(int axis) {
    double[] x = route.column(axes.get(axis)).numbers();
    return IntStream.rangeClosed(0, x.length).mapToDouble(i -> x[i % x.length]).toArray();
  }
}
