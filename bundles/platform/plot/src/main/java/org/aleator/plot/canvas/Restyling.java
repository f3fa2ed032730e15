package org.aleator.plot.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aleator.api.Run;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Axis;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.internal.FigureOptions;

/** Gives a figure the user's title, labels and log axes. */
final class Restyling {
  private Restyling() {}

  static Figure apply(Figure figure, FigureOptions options, Run run) {
    boolean single = figure.panels().size() == 1;
    boolean acrossLabelled = figure.panels().stream().anyMatch(panel -> !panel.xLabel().isEmpty());
    boolean upLabelled = figure.panels().stream().anyMatch(panel -> !panel.yLabel().isEmpty());
    List<Panel> panels = new ArrayList<>();
    for (Panel panel : figure.panels()) {
      boolean tiled =
          panel.layers().stream()
              .anyMatch(layer -> layer.mark() == Mark.TILES || layer.mark() == Mark.CORRELATIONS);
      panels.add(
          new Panel(
              options.title().filter(title -> single).orElse(panel.title()),
              options
                  .xLabel()
                  .filter(label -> !acrossLabelled || !panel.xLabel().isEmpty())
                  .orElse(panel.xLabel()),
              options
                  .yLabel()
                  .filter(label -> !upLabelled || !panel.yLabel().isEmpty())
                  .orElse(panel.yLabel()),
              panel.layers(),
              panel.categories(),
              axis(
                  panel.xAxis(),
                  options.logX(),
                  !tiled && panel.categories().isEmpty(),
                  "--log-x",
                  run),
              axis(panel.yAxis(), options.logY(), !tiled, "--log-y", run)));
    }
    long hidden = panels.stream().mapToLong(Restyling::hidden).sum();
    if (hidden > 0) {
      run.warn(
          "The figure's log axis leaves off "
              + hidden
              + (hidden == 1 ? " value that is" : " values that are")
              + " not positive.");
    }
    return new Figure(figure.columns(), panels);
  }

  private static Axis axis(
      Axis own, Optional<Boolean> log, boolean numeric, String option, Run run) {
    if (!log.orElse(own == Axis.LOG)) {
      return own == Axis.LOG ? Axis.LINEAR : own;
    }
    if (!numeric || own == Axis.DATES) {
      run.warn(option + " has no effect on an axis of names, dates or cells.");
      return own;
    }
    return Axis.LOG;
  }

  /** The foot of a bar and the edge of a band are cut off, and are not counted as values. */
  private static long hidden(Panel panel) {
    long count = 0;
    for (Layer layer : panel.layers()) {
      boolean point =
          layer.mark() == Mark.POINTS || layer.mark() == Mark.FLAGS || layer.mark() == Mark.LINE;
      for (int i = 0; i < layer.y().length; i++) {
        boolean across =
            panel.xAxis() == Axis.LOG
                && (point ? layer.x()[i] <= 0 : layer.mark() == Mark.BARS && layer.x()[i + 1] <= 0);
        boolean up =
            panel.yAxis() == Axis.LOG
                && (point ? layer.y()[i] <= 0 : layer.mark() == Mark.BOXES && layer.z()[i] < 0);
        count += across || up ? 1 : 0;
      }
    }
    return count;
  }
}
