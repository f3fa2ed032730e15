package org.aleator.filtering.reports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.filtering.StateSpaceAnalyzer;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;

/** The columns and panels of the coordinates of a state or an observation. */
final class TrackTables {
  private TrackTables() {}

  static Map<String, double[]> summaries(StateSpaceAnalyzer.Track track) {
    Map<String, double[]> all = new LinkedHashMap<>();
    all.put("mean", track.mean());
    all.put("sd", track.sd());
    all.put("mode", track.mode());
    all.put("lower", track.lower());
    all.put("median", track.median());
    all.put("upper", track.upper());
    all.putAll(track.quantiles());
    return all;
  }

  /** A column for each summary of each coordinate, such as {@code x_mean}. */
  static Map<String, double[]> flat(Map<String, StateSpaceAnalyzer.Track> tracks) {
    Map<String, double[]> flat = new LinkedHashMap<>();
    tracks.forEach(
        (name, track) ->
            summaries(track).forEach((summary, column) -> flat.put(name + "_" + summary, column)));
    return flat;
  }

  static Table table(Map<String, double[]> columns) {
    return Table.of(
        columns.entrySet().stream()
            .map(column -> Column.of(column.getKey(), column.getValue()))
            .toList());
  }

  /** A track's mean in its band. */
  static List<Layer> band(StateSpaceAnalyzer.Track track, double level, double[] times) {
    double[] x = Arrays.copyOf(times, track.mean().length);
    return List.of(
        new Layer(
            Mark.BAND,
            String.format(Locale.ROOT, "%.3g%% band", 100 * level).replace(".0%", "%"),
            0,
            x,
            track.lower(),
            track.upper()),
        Layer.of(Mark.LINE, "mean", 0, x, track.mean()));
  }

  /**
   * A panel for each state. An observed column is drawn under the state that follows it, if one is
   * nearer to it than its own mean is; any other has a panel of its own.
   */
  static List<Panel> states(
      Map<String, StateSpaceAnalyzer.Track> tracks, double level, ObservedSeries series) {
    Map<String, List<Layer>> layers = new LinkedHashMap<>();
    tracks.forEach(
        (name, track) ->
            layers.put(name, new ArrayList<>(band(track, level, series.time().numbers()))));
    List<Panel> panels = new ArrayList<>();
    for (Column observed : series.observations()) {
      double[] y = observed.numbers();
      double centre = Arrays.stream(y).filter(Double::isFinite).average().orElse(0);
      Optional<List<Layer>> follower =
          tracks.entrySet().stream()
              .min(Comparator.comparingDouble(track -> squares(y, track.getValue().mean())))
              .filter(
                  track ->
                      squares(y, track.getValue().mean())
                          < squares(y, Arrays.stream(y).map(value -> centre).toArray()))
              .map(track -> layers.get(track.getKey()))
              .filter(own -> own.get(0).mark() != Mark.POINTS);
      follower.ifPresentOrElse(
          own -> own.add(0, series.points(observed)),
          () -> panels.add(series.panel(observed.name(), List.of(series.points(observed)))));
    }
    layers.forEach((name, own) -> panels.add(series.panel(name, own)));
    return panels;
  }

  private static double squares(double[] y, double[] fit) {
    return IntStream.range(0, fit.length)
        .mapToDouble(i -> (y[i] - fit[i]) * (y[i] - fit[i]))
        .filter(square -> !Double.isNaN(square))
        .sum();
  }
}
