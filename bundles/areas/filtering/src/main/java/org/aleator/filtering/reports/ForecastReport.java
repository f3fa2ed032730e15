package org.aleator.filtering.reports;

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
    @Unlisted int observed)
    implements Outcome, Presentation<StateSpaceAnalyzer.Forecast>, Tabulated, Illustrated {
  /** Of a forecast from this many observations, whose bands have this level. */
  public static ForecastReport of(
      StateSpaceAnalyzer.Forecast forecast, double level, int observed) {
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
        observed);
  }

  @Override
  public Tables tables() {
    Column rows = Column.counting("row", observed + 1, steps);
    Table seen = TrackTables.table(TrackTables.flat(observations)).with(rows);
    Table hidden = TrackTables.table(TrackTables.flat(states)).with(rows);
    return Tables.none()
        .shown("observations", seen)
        .shown("states", hidden)
        .detail("rows", () -> TrackTables.table(table).with(rows))
        .main("rows");
  }

  @Override
  public Optional<Figure> figure() {
    List<Panel> panels =
        Stream.of(observations, states)
            .flatMap(tracks -> TrackTables.bands(tracks, level, "steps ahead").stream())
            .toList();
    return steps == 0 ? Optional.empty() : Optional.of(Figure.stacked(panels));
  }
}
