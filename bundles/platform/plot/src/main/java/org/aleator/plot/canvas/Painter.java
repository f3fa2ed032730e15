package org.aleator.plot.canvas;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.plot.Figure;
import org.aleator.plot.canvas.DrawingSurface.Anchor;

/** Lays a figure out on a surface. */
final class Painter {
  /** Okabe and Ito's colours, which readers with any common colour blindness can tell apart. */
  private static final int[] PALETTE = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000
  };

  private static final int GREY = 0x666666;
  private static final int MOST_POINTS = 20_000;

  private final DrawingSurface surface;
  private final Scale x;
  private final Scale y;

  private Painter(DrawingSurface surface, Scale x, Scale y) {
    this.surface = surface;
    this.x = x;
    this.y = y;
  }

  static int width(Figure figure) {
    return figure.columns() == 1 ? 720 : 480 * figure.columns();
  }

  static int height(Figure figure) {
    return rows(figure) == 1 ? 420 : 240 * rows(figure);
  }

  private static int rows(Figure figure) {
    return Math.max(1, (figure.panels().size() + figure.columns() - 1) / figure.columns());
  }

  static void paint(Figure figure, DrawingSurface surface) {
    surface.rectangle(0, 0, width(figure), height(figure), 0xffffff, 1);
    double wide = width(figure) / (double) figure.columns();
    double high = height(figure) / (double) rows(figure);
    for (int k = 0; k < figure.panels().size(); k++) {
      Figure.Panel panel = figure.panels().get(k);
      double left = (k % figure.columns()) * wide;
      double top = Math.floorDiv(k, figure.columns()) * high;
      boolean legend = panel.layers().stream().anyMatch(layer -> !layer.label().isEmpty());
      Scale y =
          Scale.over(
              panel.layers().stream().flatMapToDouble(Painter::heights),
              top + high - 48,
              top + (legend ? 52 : 32));
      double margin =
          38
              + 7
                  * y.ticks(40).stream()
                      .mapToInt(tick -> Scale.label(tick).length())
                      .max()
                      .orElse(0);
      DoubleStream places =
          panel.categories().isEmpty()
              ? DoubleStream.empty()
              : DoubleStream.of(0.5, panel.categories().size() + 0.5);
      Painter painter =
          new Painter(
              surface,
              Scale.over(
                  DoubleStream.concat(
                      places,
                      panel.layers().stream().flatMapToDouble(layer -> Arrays.stream(layer.x()))),
                  left + margin,
                  left + wide - 20),
              y);
      painter.axes(panel, left, top);
      panel.layers().forEach(painter::layer);
      painter.legend(panel, top + 42);
    }
  }

  private static DoubleStream heights(Figure.Layer layer) {
    return DoubleStream.concat(
        Arrays.stream(layer.y()),
        layer.mark() == Figure.Mark.BAND
            ? Arrays.stream(layer.z())
            : layer.mark() == Figure.Mark.BARS ? DoubleStream.of(0) : DoubleStream.empty());
  }

  private void axes(Figure.Panel panel, double left, double top) {
    for (BigDecimal tick : y.ticks(40)) {
      double at = y.pixel(tick.doubleValue());
      surface.line(new double[] {x.from(), x.to()}, new double[] {at, at}, 0xe6e6e6, 1, false);
      surface.text(x.from() - 6, at + 4, Scale.label(tick), 12, Anchor.END);
    }
    int count = panel.categories().size();
    int stride = 1 + (int) (count * 26 / (x.to() - x.from()));
    for (int k = 0; k < count; k += stride) {
      tick(
          k + 1,
          shortened(panel.categories().get(k), (int) (stride * (x.to() - x.from()) / count / 7)));
    }
    for (BigDecimal tick : count > 0 ? List.<BigDecimal>of() : x.ticks(64)) {
      tick(tick.doubleValue(), Scale.label(tick));
    }
    surface.line(
        new double[] {x.from(), x.from(), x.to()},
        new double[] {y.to(), y.from(), y.from()},
        GREY,
        1,
        false);
    surface.text(
        x.from(),
        top + 22,
        shortened(panel.title(), (int) ((x.to() - x.from()) / 7.5)),
        14,
        Anchor.START);
    surface.text(
        (x.from() + x.to()) / 2,
        y.from() + 38,
        shortened(panel.xLabel(), (int) ((x.to() - x.from()) / 7)),
        13,
        Anchor.MIDDLE);
    surface.text(
        left + 20,
        (y.from() + y.to()) / 2,
        shortened(panel.yLabel(), (int) ((y.from() - y.to()) / 6)),
        13,
        Anchor.UPRIGHT);
  }

  private void tick(double value, String label) {
    surface.line(
        new double[] {x.pixel(value), x.pixel(value)},
        new double[] {y.from(), y.from() + 4},
        GREY,
        1,
        false);
    surface.text(x.pixel(value), y.from() + 18, label, 12, Anchor.MIDDLE);
  }

  private static String shortened(String text, int most) {
    return text.length() <= Math.max(3, most)
        ? text
        : text.substring(0, Math.max(3, most) - 1) + "\u2026";
  }

  private static int colour(Figure.Layer layer) {
    return layer.color() < 0 ? GREY : PALETTE[layer.color() % PALETTE.length];
  }

  private void legend(Figure.Panel panel, double baseline) {
    double at = x.from();
    for (Figure.Layer layer : panel.layers()) {
      double length = 32 + 6.8 * layer.label().length();
      if (!layer.label().isEmpty() && at + length < x.to() + 30) {
        switch (layer.mark()) {
          case POINTS -> surface.dot(at + 8, baseline - 4, 3.5, colour(layer), 1);
          case LINE, RULES ->
              surface.line(
                  new double[] {at, at + 16},
                  new double[] {baseline - 4, baseline - 4},
                  colour(layer),
                  2,
                  isDashed(layer));
          case BARS, BAND, TILES ->
              surface.rectangle(at, baseline - 9, at + 16, baseline + 1, colour(layer), 0.4);
        }
        surface.text(at + 20, baseline, layer.label(), 12, Anchor.START);
        at += length;
      }
    }
  }

  /** Once the palette has run out, dashes tell its second round from its first. */
  private static boolean isDashed(Figure.Layer layer) {
    return layer.color() >= PALETTE.length
        || (layer.mark() == Figure.Mark.RULES && layer.x().length > 1);
  }

  private void layer(Figure.Layer layer) {
    double[] across = Arrays.stream(layer.x()).map(x::pixel).toArray();
    double[] up = Arrays.stream(layer.y()).map(y::pixel).toArray();
    int[] drawn =
        IntStream.range(0, up.length).filter(i -> Math.abs(across[i] + up[i]) < 1e6).toArray();
    int colour = colour(layer);
    switch (layer.mark()) {
      case LINE -> line(across, up, layer);
      case POINTS ->
          IntStream.range(0, Math.min(drawn.length, MOST_POINTS))
              .map(
                  k -> drawn[(int) ((long) k * drawn.length / Math.min(drawn.length, MOST_POINTS))])
              .forEach(
                  i ->
                      surface.dot(
                          across[i],
                          up[i],
                          drawn.length > 1000 ? 1.3 : drawn.length > 40 ? 2.5 : 3.5,
                          colour,
                          drawn.length > 40 ? 0.65 : 1));
      case BARS ->
          Arrays.stream(drawn)
              .forEach(
                  i ->
                      surface.rectangle(
                          across[i],
                          up[i],
                          across[i + 1] - (across[i + 1] - across[i] > 4 ? 1 : 0),
                          y.pixel(0),
                          colour,
                          0.45));
      case RULES ->
          Arrays.stream(across)
              .filter(Double::isFinite)
              .forEach(
                  at ->
                      surface.line(
                          new double[] {at, at},
                          new double[] {y.from(), y.to()},
                          colour,
                          2,
                          isDashed(layer)));
      case BAND -> {
        int[] kept =
            Arrays.stream(drawn)
                .filter(i -> Double.isFinite(layer.z()[i]) && i % (1 + drawn.length / 4000) == 0)
                .toArray();
        IntUnaryOperator round = k -> kept[k < kept.length ? k : 2 * kept.length - 1 - k];
        surface.area(
            IntStream.range(0, 2 * kept.length)
                .mapToDouble(k -> across[round.applyAsInt(k)])
                .toArray(),
            IntStream.range(0, 2 * kept.length)
                .mapToDouble(
                    k -> k < kept.length ? up[kept[k]] : y.pixel(layer.z()[round.applyAsInt(k)]))
                .toArray(),
            colour,
            0.22);
      }
      case TILES -> tiles(layer, across, up);
    }
  }

  /**
   * Of a long line's points within one pixel's width, only the highest and the lowest can be seen.
   */
  private void line(double[] across, double[] up, Figure.Layer layer) {
    List<Integer> path = new ArrayList<>();
    for (int i = 0; i <= up.length; i++) {
      int size = path.size();
      if (i == up.length || !(Math.abs(across[i] + up[i]) < 1e6)) {
        surface.line(
            path.stream().mapToDouble(k -> across[k]).toArray(),
            path.stream().mapToDouble(k -> up[k]).toArray(),
            colour(layer),
            up.length > 600 ? 0.8 : 1.8,
            isDashed(layer));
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

  private void tiles(Figure.Layer layer, double[] across, double[] up) {
    Scale shade = Scale.over(Arrays.stream(layer.z()), 0, 1);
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
}
