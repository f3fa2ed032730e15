package org.aleator.plot.canvas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.plot.Figure.Axis;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;

/** Draws the layers of one panel, between its axes. */
final class LayerPainter {
  static final float[] RULE_DASHES = {6, 4};

  private static final int MOST_POINTS = 20_000;

  private final DrawingSurface surface;
  private final Scale x;
  private final Scale y;
  private final Panel panel;
  private final List<double[]> contourLabels = new ArrayList<>();

  LayerPainter(DrawingSurface surface, Scale x, Scale y, Panel panel) {
    this.surface = surface;
    this.x = x;
    this.y = y;
    this.panel = panel;
  }

  /** A pair of rules is an interval, and is dashed to tell it from an estimate. */
  static boolean isDashedRule(Layer layer) {
    return layer.mark() == Mark.RULES && layer.x().length > 1;
  }

  static double opacity(Mark filled) {
    return filled == Mark.BAND ? 0.22 : filled == Mark.BOXES ? 0.6 : 0.45;
  }

  void paint() {
    panel.layers().forEach(this::paint);
  }

  private void paint(Layer layer) {
    double[] across = Arrays.stream(layer.x()).map(x::pixel).toArray();
    double[] up = Arrays.stream(layer.y()).map(y::pixel).toArray();
    int colour = Palette.colour(layer.color());
    switch (layer.mark()) {
      case LINE ->
          line(
              across,
              up,
              colour,
              up.length > 600 && !isBroken(up) ? 0.9 : 1.7,
              Palette.dashes(layer.color()));
      case POINTS -> points(layer, across, up);
      case FLAGS -> {
        int[] drawn = visible(across, up);
        surface.dots(pick(across, drawn), pick(up, drawn), 3.6, Palette.WHITE, 1);
        surface.dots(pick(across, drawn), pick(up, drawn), 2.9, colour, 1);
      }
      case BARS -> bars(layer, up);
      case BOXES -> boxes(layer);
      case RULES ->
          Arrays.stream(across)
              .filter(Double::isFinite)
              .forEach(
                  at ->
                      surface.segment(
                          at,
                          y.from(),
                          at,
                          y.to(),
                          colour,
                          1.7,
                          isDashedRule(layer) ? RULE_DASHES : new float[0]));
      case BAND -> band(layer, across);
      case TILES -> tiles(layer, across, up);
      case CONTOUR -> contour(layer, across, up);
      case CORRELATIONS -> correlations(layer, across, up);
    }
  }

  private static boolean isBroken(double[] up) {
    return Arrays.stream(up).filter(Double::isNaN).count() > up.length / 10;
  }

  private static boolean isVisible(double across, double up) {
    return Math.abs(across) + Math.abs(up) < 1e6;
  }

  private static int[] visible(double[] across, double[] up) {
    return IntStream.range(0, up.length).filter(i -> isVisible(across[i], up[i])).toArray();
  }

  private static double[] pick(double[] values, int[] places) {
    return Arrays.stream(places).mapToDouble(i -> values[i]).toArray();
  }

  /** All of a panel's points have one size, and are thinned alike, so that groups compare. */
  private void points(Layer layer, double[] across, double[] up) {
    long all =
        panel.layers().stream()
            .filter(other -> other.mark() == Mark.POINTS)
            .mapToLong(other -> other.y().length)
            .sum();
    int[] drawn = visible(across, up);
    int count =
        (int)
            Math.min(
                drawn.length, Math.max(100, (long) drawn.length * MOST_POINTS / Math.max(1, all)));
    int[] kept =
        IntStream.range(0, count)
            .map(k -> drawn[(int) ((long) k * drawn.length / count)])
            .toArray();
    double crowding =
        (drawn.length <= 3 && all > 100 ? 1 : all) * 150_000 / (x.length() * y.length());
    Palette.symbols(
        surface,
        pick(across, kept),
        pick(up, kept),
        crowding > 1500 ? 1.3 : crowding > 400 ? 2.1 : crowding > 80 ? 2.8 : 3.5,
        layer.color(),
        crowding > 6000 ? 0.4 : crowding > 80 ? 0.7 : 1);
  }

  private void bars(Layer layer, double[] up) {
    for (int i = 0; i < up.length; i++) {
      double left = x.edge(layer.x()[i]);
      double right = x.edge(layer.x()[i + 1]);
      if (isVisible(left + right, up[i]) && layer.y()[i] != 0) {
        surface.rectangle(
            left,
            up[i],
            right - (right - left > 4 ? 1 : 0),
            y.edge(0),
            Palette.colour(layer.color()),
            opacity(Mark.BARS));
      }
    }
  }

  private void boxes(Layer layer) {
    int colour = Palette.colour(layer.color());
    for (int i = 0; i < layer.y().length; i++) {
      double left = x.edge(layer.x()[2 * i]);
      double right = x.edge(layer.x()[2 * i + 1]);
      double bottom = y.edge(layer.y()[i]);
      double top = y.edge(layer.z()[i]);
      if (isVisible(left + right, bottom + top)) {
        surface.rectangle(
            left, top, right, bottom, Palette.mix(Palette.WHITE, colour, opacity(Mark.BOXES)), 1);
        surface.line(
            new double[] {left, right, right, left, left},
            new double[] {top, top, bottom, bottom, top},
            colour,
            1);
      }
    }
  }

  private void band(Layer layer, double[] across) {
    int[] kept =
        IntStream.range(0, layer.y().length)
            .filter(
                i ->
                    isVisible(across[i], y.edge(layer.y()[i]) + y.edge(layer.z()[i]))
                        && i % (1 + across.length / 4000) == 0)
            .toArray();
    int n = kept.length;
    double[] round = new double[2 * n];
    double[] heights = new double[2 * n];
    for (int k = 0; k < n; k++) {
      round[k] = across[kept[k]];
      round[2 * n - 1 - k] = across[kept[k]];
      heights[k] = y.edge(layer.y()[kept[k]]);
      heights[2 * n - 1 - k] = y.edge(layer.z()[kept[k]]);
    }
    surface.area(round, heights, Palette.colour(layer.color()), opacity(Mark.BAND));
  }

  /**
   * Of a long line's points within one pixel's width, only the highest and the lowest can be seen.
   */
  private void line(double[] across, double[] up, int colour, double width, float[] dashes) {
    List<Integer> path = new ArrayList<>();
    for (int i = 0; i <= up.length; i++) {
      int size = path.size();
      if (i == up.length || !isVisible(across[i], up[i])) {
        int[] points = path.stream().mapToInt(k -> k).toArray();
        if (size == 1) {
          surface.dots(pick(across, points), pick(up, points), width, colour, 1);
        } else if (size > 1) {
          surface.line(pick(across, points), pick(up, points), colour, width, dashes);
        }
        path.clear();
      } else if (up.length > 4000
          && size >= 2
          && (int) across[i] == (int) across[path.get(size - 1)]
          && (int) across[i] == (int) across[path.get(size - 2)]) {
        int[] three =
            IntStream.of(path.get(size - 2), path.get(size - 1), i)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> up[k]))
                .mapToInt(k -> k)
                .toArray();
        path.set(size - 2, three[0]);
        path.set(size - 1, three[2]);
      } else {
        path.add(i);
      }
    }
  }

  /** The label goes on the line where it is farthest from the edges and from the other labels. */
  private void contour(Layer layer, double[] across, double[] up) {
    double[] levels =
        panel.layers().stream()
            .filter(other -> other.mark() == Mark.CONTOUR)
            .flatMapToDouble(other -> Arrays.stream(other.z()))
            .sorted()
            .toArray();
    long below =
        Arrays.stream(levels).filter(level -> layer.z().length > 0 && level < layer.z()[0]).count();
    int colour = Palette.sequential(below / Math.max(1.0, levels.length - 1.0));
    line(across, up, colour, 1.1, new float[0]);
    double half = TextWidth.of(layer.label(), 10) / 2 + 2;
    IntToDoubleFunction clearance =
        i ->
            DoubleStream.concat(
                    DoubleStream.of(
                            across[i] - x.from() - half,
                            x.to() - across[i] - half,
                            y.from() - up[i],
                            up[i] - y.to())
                        .map(gap -> 2 * gap),
                    contourLabels.stream()
                        .mapToDouble(at -> Math.hypot((at[0] - across[i]) / 2, at[1] - up[i])))
                .min()
                .orElseThrow();
    int[] drawn = visible(across, up);
    DoubleSummaryStatistics extent = Arrays.stream(pick(across, drawn)).summaryStatistics();
    Arrays.stream(drawn)
        .boxed()
        .max(Comparator.comparingDouble(clearance::applyAsDouble))
        .filter(
            i -> clearance.applyAsDouble(i) > 14 && extent.getMax() - extent.getMin() > 4 * half)
        .ifPresent(
            i -> {
              contourLabels.add(new double[] {across[i], up[i]});
              surface.rectangle(
                  across[i] - half, up[i] - 5, across[i] + half, up[i] + 5, Palette.WHITE, 0.9);
              surface.text(across[i], up[i] + 3.5, layer.label(), 10, DrawingSurface.Anchor.MIDDLE);
            });
  }

  private void tiles(Layer layer, double[] across, double[] up) {
    Scale shade = Scale.over(Axis.LINEAR, Arrays.stream(layer.z()), true);
    double wide = Math.abs(x.pixel(gap(layer.x())) - x.pixel(0)) / 2 + 0.2;
    double high = Math.abs(y.pixel(gap(layer.y())) - y.pixel(0)) / 2 + 0.2;
    for (int i = 0; i < up.length; i++) {
      int grey = (int) Math.round(255 * (1 - Math.max(0, Math.min(1, shade.pixel(layer.z()[i])))));
      surface.rectangle(
          Math.max(x.from(), across[i] - wide),
          Math.max(y.to(), up[i] - high),
          Math.min(x.to(), across[i] + wide),
          Math.min(y.from(), up[i] + high),
          0x010101 * grey,
          1);
    }
  }

  private static double gap(double[] places) {
    double[] two = Arrays.stream(places).sorted().distinct().limit(2).toArray();
    return two.length < 2 ? 1 : two[1] - two[0];
  }

  private void correlations(Layer layer, double[] across, double[] up) {
    double wide = Math.abs(x.pixel(1) - x.pixel(0)) / 2 - 0.5;
    double high = Math.abs(y.pixel(1) - y.pixel(0)) / 2 - 0.5;
    for (int i = 0; i < up.length; i++) {
      double r = layer.z()[i];
      surface.rectangle(
          across[i] - wide,
          up[i] - high,
          across[i] + wide,
          up[i] + high,
          Double.isNaN(r) ? Palette.GRID : Palette.diverging(r),
          1);
      if (wide > 17 && high > 6 && !Double.isNaN(r)) {
        surface.text(
            across[i],
            up[i] + 4,
            String.format(Locale.ROOT, "%.2f", r),
            11,
            DrawingSurface.Anchor.MIDDLE,
            0,
            Math.abs(r) > 0.7 ? Palette.WHITE : Palette.INK);
      }
    }
  }
}
