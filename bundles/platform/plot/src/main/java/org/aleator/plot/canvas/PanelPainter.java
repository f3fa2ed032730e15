package org.aleator.plot.canvas;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.plot.Figure.Axis;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;

/** One panel: the room that its labels need, and its axes. */
final class PanelPainter {
  private static final int TICK = 12;
  private static final int LABEL = 13;
  private static final int TITLE = 14;

  /** The least distance between upright names of categories. */
  static final int UPRIGHT_PITCH = 13;

  private static final double LONGEST_NAME = 150;

  private final Panel panel;
  private final Legend legend;
  private final Scale xRange;
  private final Scale yRange;
  private final boolean namedRows;

  /** The panel, with this legend of its own. */
  PanelPainter(Panel panel, Legend legend) {
    this.panel = panel;
    this.legend = legend;
    this.namedRows = has(Mark.CORRELATIONS);
    int count = panel.categories().size();
    boolean padded = !has(Mark.CONTOUR);
    boolean tiled = has(Mark.TILES) && panel.layers().size() == 1;
    DoubleStream across =
        panel.layers().stream().flatMapToDouble(layer -> Arrays.stream(layer.x()));
    DoubleStream up = panel.layers().stream().flatMapToDouble(this::heights);
    if (count > 0) {
      this.xRange =
          Scale.over(
              Axis.LINEAR, DoubleStream.concat(DoubleStream.of(0.5, count + 0.5), across), false);
    } else {
      this.xRange =
          tiled ? Scale.ofCells(across.toArray()) : Scale.over(panel.xAxis(), across, padded);
    }
    if (namedRows) {
      this.yRange = new Scale(Axis.LINEAR, true, count + 0.5, 0.5, 0, 1);
    } else {
      this.yRange = tiled ? Scale.ofCells(up.toArray()) : Scale.over(panel.yAxis(), up, padded);
    }
  }

  private boolean has(Mark mark) {
    return panel.layers().stream().anyMatch(layer -> layer.mark() == mark);
  }

  /** On a log axis a bar has no foot, so the axis starts some way under the lowest. */
  private DoubleStream heights(Layer layer) {
    boolean log = panel.yAxis() == Axis.LOG;
    DoubleStream further =
        switch (layer.mark()) {
          case BAND -> Arrays.stream(layer.z());
          case BOXES ->
              IntStream.range(0, layer.z().length)
                  .mapToObj(
                      i ->
                          DoubleStream.of(
                              layer.z()[i], layer.z()[i] / (log && layer.y()[i] <= 0 ? 2 : 1)))
                  .flatMapToDouble(pair -> pair);
          case BARS ->
              log ? Arrays.stream(layer.y()).map(height -> height / 2) : DoubleStream.of(0);
          default -> DoubleStream.empty();
        };
    return DoubleStream.concat(Arrays.stream(layer.y()), further);
  }

  boolean isBlank() {
    return panel.layers().isEmpty() && panel.title().isEmpty();
  }

  /** The room to the left of a frame about so high. */
  double left(double height) {
    List<String> labels = yTicks(yRange.onto(height, 0)).stream().map(Tick::label).toList();
    return isBlank()
        ? 0
        : 14 + (panel.yLabel().isEmpty() ? 0 : 22) + TextWidth.widest(labels, TICK);
  }

  /** The room above a frame so wide. */
  double top(double width) {
    return 10 + (panel.title().isEmpty() ? 0 : 22) + legend.height(width);
  }

  /** The room under a frame so wide. */
  double bottom(double width) {
    return 12
        + (panel.xLabel().isEmpty() ? 0 : 20)
        + (isTurned(width)
            ? Math.min(LONGEST_NAME, TextWidth.widest(panel.categories(), TICK)) + 2
            : 14);
  }

  private boolean isTurned(double width) {
    return !panel.categories().isEmpty()
        && TextWidth.widest(panel.categories(), TICK) + 4 > width / panel.categories().size();
  }

  private List<Tick> yTicks(Scale y) {
    return namedRows ? names(y, LONGEST_NAME) : Tick.along(y, 40);
  }

  private List<Tick> names(Scale scale, double room) {
    int count = panel.categories().size();
    int stride = (int) Math.ceil(count * (UPRIGHT_PITCH - 2) / Math.max(1, scale.length()));
    return IntStream.iterate(0, k -> k < count, k -> k + stride)
        .mapToObj(k -> new Tick(k + 1, TextWidth.fitted(panel.categories().get(k), TICK, room)))
        .toList();
  }

  /** Draws the panel in a frame, with its labels in the margins of the cell round it. */
  void paint(DrawingSurface surface, Box cell, Box frame) {
    if (isBlank()) {
      return;
    }
    Scale x = xRange.onto(frame.left(), frame.right());
    Scale y = yRange.onto(frame.bottom(), frame.top());
    for (Tick tick : yTicks(y)) {
      double at = y.pixel(tick.value());
      if (!namedRows && !has(Mark.CONTOUR)) {
        surface.segment(x.from(), at, x.to(), at, Palette.GRID, 1);
      }
      surface.segment(x.from() - 4, at, x.from(), at, Palette.GREY, 1);
      surface.text(x.from() - 7, at + 4, tick.label(), TICK, DrawingSurface.Anchor.END);
    }
    xTicks(surface, x, y.from(), cell);
    surface.line(
        new double[] {x.from(), x.from(), x.to()},
        new double[] {y.to(), y.from(), y.from()},
        Palette.GREY,
        1);
    new LayerPainter(surface, x, y, panel).paint();
    labels(surface, cell, frame);
  }

  private void xTicks(DrawingSurface surface, Scale x, double base, Box cell) {
    boolean turned = isTurned(x.length());
    for (Tick tick :
        panel.categories().isEmpty()
            ? Tick.across(x, TICK)
            : names(x, turned ? LONGEST_NAME : x.length())) {
      double at = x.pixel(tick.value());
      surface.segment(at, base, at, base + 4, Palette.GREY, 1);
      if (turned) {
        surface.text(
            at + 4, base + 7, tick.label(), TICK, DrawingSurface.Anchor.END, 90, Palette.INK);
      } else if (at + TextWidth.of(tick.label(), TICK) / 2 < cell.right() + 1) {
        surface.text(at, base + 18, tick.label(), TICK, DrawingSurface.Anchor.MIDDLE);
      }
    }
  }

  private void labels(DrawingSurface surface, Box cell, Box frame) {
    surface.text(
        frame.left(),
        cell.top() + 22,
        TextWidth.fitted(panel.title(), TITLE, cell.right() - frame.left()),
        TITLE,
        DrawingSurface.Anchor.START);
    legend.paint(surface, frame.left(), frame.top() - legend.height(frame.width()), frame.width());
    surface.text(
        (frame.left() + frame.right()) / 2,
        frame.bottom() + bottom(frame.width()) - 8,
        TextWidth.fitted(panel.xLabel(), LABEL, frame.width() + 20),
        LABEL,
        DrawingSurface.Anchor.MIDDLE);
    surface.text(
        cell.left() + 18,
        (frame.top() + frame.bottom()) / 2,
        TextWidth.fitted(panel.yLabel(), LABEL, frame.height() + 50),
        LABEL,
        DrawingSurface.Anchor.MIDDLE,
        90,
        Palette.INK);
  }
}
