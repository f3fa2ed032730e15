package org.aleator.filtering.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.filtering.StateSpaceAnalyzer;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.aleator.api.result.Verdict;

/** Forecasts. Their rows are numbered on from those of the data. */
public record ForecastReport(
    int steps,
    double level,
    Map<String, StateSpaceAnalyzer.Track> observations,
    Map<String, StateSpaceAnalyzer.Track> states,
    @Detail Map<String, double[]> table,
    Verdict verdict,
    @Unlisted StateSpaceAnalyzer.Forecast subject,
    @Unlisted ObservedSeries series)
    implements Outcome, Presentation<StateSpaceAnalyzer.Forecast>, Tabulated, Illustrated {
  /** Of a forecast from these observations, whose bands have this level. */
  public static ForecastReport of(
      StateSpaceAnalyzer.Forecast forecast, double level, ObservedSeries series) {
    Map<String, double[]> table = TrackTables.flat(forecast.observations());
    table.putAll(TrackTables.flat(forecast.states()));
    return new ForecastReport(
        forecast.steps(),
        level,
        forecast.observations(),
        forecast.states(),
        table,
        forecast.verdict(),
        forecast,
        series);
  }

  @Override
  public Tables tables() {
    Column rows = Column.counting("row", series.time().size() + 1, steps);
    List<Column> times = series.isTimed() ? List.of(series.after(steps)) : List.of();
    Table seen = TrackTables.table(TrackTables.flat(observations)).with(rows).beside(times);
    Table hidden = TrackTables.table(TrackTables.flat(states)).with(rows);
    return Tables.none()
        .shown("observations", seen)
        .shown("states", hidden)
        .detail("rows", () -> TrackTables.table(table).with(rows).beside(times))
        .main("rows");
  }

  @Override
  public Optional<Figure> figure() {
    double[] times = series.after(steps).numbers();
    List<Panel> panels = new ArrayList<>();
    for (StateSpaceAnalyzer.Track track : observations.values()) {
      Column observed = series.observations().get(panels.size());
      panels.add(
          series.panel(
              observed.name(),
              Stream.concat(
                      Stream.of(series.points(observed)),
                      TrackTables.band(track, level, times).stream())
                  .toList()));
    }
    states.forEach(
        (name, track) -> panels.add(series.panel(name, TrackTables.band(track, level, times))));
    return steps == 0 ? Optional.empty() : Optional.of(Figure.stacked(panels));
  }
}
