package org.aleator.plot.canvas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;

/** The names of layers, in as many rows as it takes to show them all. */
record Legend(List<Key> keys) {
  private static final int SIZE = 12;
  private static final int ROW = 17;
  private static final int SYMBOL = 28;
  private static final int GAP = 14;

  /** A name, and how its layer is drawn. */
  record Key(String label, Mark mark, int color, boolean dashed) {}

  static Legend of(Panel panel) {
    return new Legend(
        panel.layers().stream()
            .filter(layer -> !layer.label().isEmpty() && layer.mark() != Mark.CONTOUR)
            .map(
                layer ->
                    new Key(
                        layer.label(),
                        layer.mark(),
                        layer.color(),
                        LayerPainter.isDashedRule(layer)))
            .distinct()
            .toList());
  }

  boolean isEmpty() {
    return keys.isEmpty();
  }

  double height(double width) {
    return isEmpty() ? 0 : ROW * (places(width).get(keys.size() - 1)[1] + 1) + 3;
  }

  /** Each key's offset and row. Keys that need several rows stand in columns, if that costs few. */
  private List<double[]> places(double width) {
    double[] own =
        keys.stream().mapToDouble(key -> SYMBOL + GAP + TextWidth.of(key.label(), SIZE)).toArray();
    double widest = Arrays.stream(own).max().orElse(0);
    boolean aligned =
        Arrays.stream(own).sum() > width + GAP
            && widest < 1.6 * Arrays.stream(own).average().orElse(0);
    List<double[]> places = new ArrayList<>();
    double at = 0;
    int row = 0;
    for (double length : own) {
      if (at > 0 && at + (aligned ? widest : length) > width + GAP) {
        at = 0;
        row++;
      }
      places.add(new double[] {at, row});
      at += aligned ? widest : length;
    }
    return places;
  }

  void paint(DrawingSurface surface, double left, double top, double width) {
    List<double[]> places = places(width);
    for (int k = 0; k < keys.size(); k++) {
      Key key = keys.get(k);
      double x = left + places.get(k)[0];
      double y = top + ROW * places.get(k)[1] + 8;
      int colour = Palette.colour(key.color());
      switch (key.mark()) {
        case POINTS, FLAGS ->
            Palette.symbols(surface, new double[] {x + 14}, new double[] {y}, 3.5, key.color(), 1);
        case LINE, RULES, CONTOUR ->
            surface.segment(
                x,
                y,
                x + 23,
                y,
                colour,
                2,
                key.dashed() ? LayerPainter.RULE_DASHES : Palette.dashes(key.color()));
        case BARS, BAND, TILES, BOXES, CORRELATIONS ->
            surface.rectangle(
                x + 5, y - 5, x + 23, y + 5, colour, LayerPainter.opacity(key.mark()));
      }
      surface.text(
          x + SYMBOL,
          y + 4,
          TextWidth.fitted(key.label(), SIZE, width - SYMBOL),
          SIZE,
          DrawingSurface.Anchor.START);
    }
  }
}
