package org.aleator.filtering.reports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.filtering.StateSpaceAnalyzer;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.aleator.api.result.Verdict;
import org.jspecify.annotations.Nullable;

/** The answer of a filter or a smoother. After a breakdown it holds the steps before it. */
public record StateReport(
    @Nullable Double loglik,
    int steps,
    double level,
    Map<String, Map<String, Double>> last,
    Optional<Matrix> covariance,
    Optional<Double> minEss,
    Map<String, StateSpaceAnalyzer.Track> states,
    Optional<double[]> ess,
    @Detail Map<String, double[]> table,
    Verdict verdict,
    @Unlisted StateSpaceAnalyzer.StateEstimates subject,
    @Unlisted Column rows,
    @Unlisted ObservedSeries series)
    implements Outcome, Presentation<StateSpaceAnalyzer.StateEstimates>, Tabulated, Illustrated {
  /** Of the states along these data, whose bands have this level. */
  public static StateReport of(
      StateSpaceAnalyzer.StateEstimates found, double level, Table data, ObservedSeries series) {
    int steps = found.steps();
    Map<String, Map<String, Double>> last = new LinkedHashMap<>();
    if (steps > 0) {
      found
          .states()
          .forEach(
              (name, track) ->
                  TrackTables.summaries(track)
                      .forEach(
                          (summary, column) ->
                              last.computeIfAbsent(name, key -> new LinkedHashMap<>())
                                  .put(summary, column[steps - 1])));
    }
    return new StateReport(
        found.loglik(),
        steps,
        level,
        last,
        found.covariance(),
        found.ess().map(all -> Arrays.stream(all).min().orElseThrow()),
        found.states(),
        found.ess(),
        TrackTables.flat(found.states()),
        found.verdict(),
        found,
        Column.of("row", Arrays.copyOf(data.rowNumbers().numbers(), steps)),
        series);
  }

  @Override
  public Tables tables() {
    Table all = TrackTables.table(table).with(rows);
    Tables tables =
        Tables.none()
            .shown("rows", ess.map(sizes -> all.with(Column.of("ess", sizes))).orElse(all))
            .main("rows");
    if (covariance.isEmpty()) {
      return tables;
    }
    List<String> names = List.copyOf(states.keySet());
    List<Column> columns =
        new ArrayList<>(List.of(Column.ofValues(names.contains("term") ? ".term" : "term", names)));
    IntStream.range(0, names.size())
        .forEach(j -> columns.add(Column.of(names.get(j), covariance.get().column(j))));
    return tables
        .shown("last", Table.ofRecords("term", last))
        .shown("covariance", Table.of(columns));
  }

  @Override
  public Optional<Figure> figure() {
    return steps == 0
        ? Optional.empty()
        : Optional.of(Figure.stacked(TrackTables.states(states, level, series)));
  }
}
