package org.aleator.filtering.reports;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.filtering.StateSpaceAnalyzer;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.plot.Layers;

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

  static List<Panel> bands(
      Map<String, StateSpaceAnalyzer.Track> tracks, double level, String xLabel) {
    String label = String.format(Locale.ROOT, "%.3g%% band", 100 * level);
    List<Panel> panels = new ArrayList<>();
    tracks.forEach(
        (name, track) ->
            panels.add(
                Panel.of(
                    name,
                    xLabel,
                    name,
                    new Layer(
                        Mark.BAND,
                        label,
                        0,
                        Layers.counting(track.mean().length),
                        track.lower(),
                        track.upper()),
                    Layers.line("mean", 0, track.mean()))));
    return panels;
  }
}
