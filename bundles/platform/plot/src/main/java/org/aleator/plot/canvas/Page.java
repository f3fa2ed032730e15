package org.aleator.plot.canvas;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.result.Fields;
import org.aleator.internal.FigureOptions;

/**
 * A figure laid out: a heading, a legend that all its panels share, and a grid whose frames are of
 * one size and line up.
 */
final class Page {
  private static final int RIGHT = 18;
  private static final int HEADING = 16;
  private static final int LEAST_FRAME = 30;

  private final int columns;
  private final int rows;
  private final String heading;
  private final Legend shared;
  private final List<PanelPainter> panels;
  private final int width;
  private final int height;
  private final double[] lefts;
  private final double[] tops;
  private final double[] bottoms;
  private final double frameWidth;

  /** The result's figure, with these options over those that it was made with. */
  static Page of(Fields result, FigureOptions given, Run run) {
    FigureOptions options = given.over(result);
    return new Page(Restyling.apply(Figures.of(result, run), options, run), options);
  }

  private Page(Figure figure, FigureOptions options) {
    List<Panel> all = figure.panels();
    columns = Math.max(1, figure.columns());
    rows = Math.max(1, (all.size() + columns - 1) / columns);
    heading = all.size() == 1 ? "" : options.title().orElse("");
    List<Legend> legends =
        all.stream().map(Legend::of).filter(legend -> !legend.isEmpty()).toList();
    boolean alike = legends.size() > 1 && legends.stream().distinct().count() == 1;
    Legend none = new Legend(List.of());
    shared =
        alike
                || (legends.size() == 1
                    && columns > 1
                    && (all.size() > 2 || legends.get(0).keys().size() > 2))
            ? legends.get(0)
            : none;
    panels =
        all.stream()
            .map(panel -> new PanelPainter(panel, shared.isEmpty() ? Legend.of(panel) : none))
            .toList();
    boolean square =
        all.size() > 1
            && rows == columns
            && all.stream().allMatch(panel -> panel.title().isEmpty());
    double roughHeight =
        options
            .height()
            .map(given -> given / (double) rows - 70)
            .orElse(rows == 1 ? 330.0 : rows == 2 ? 220 : 170);
    lefts =
        widestOf(
            columns, k -> k % columns, panel -> panel.left(Math.max(LEAST_FRAME, roughHeight)));
    int categories = all.stream().mapToInt(panel -> panel.categories().size()).max().orElse(0);
    int usual =
        columns == 1
            ? 720
            : square ? Math.max(560, 210 * columns) : columns == 2 ? 960 : 320 * columns;
    width =
        options
            .anyWidth()
            .orElse(
                Math.max(
                    usual,
                    Math.min(2400, columns * (categories * PanelPainter.UPRIGHT_PITCH + 100))));
    frameWidth = (width - Arrays.stream(lefts).sum()) / columns - RIGHT;
    tops = widestOf(rows, k -> k / columns, panel -> panel.top(frameWidth));
    bottoms = widestOf(rows, k -> k / columns, panel -> panel.bottom(frameWidth));
    height =
        options
            .height()
            .orElse((int) Math.ceil(margins() + rows * (square ? frameWidth : roughHeight)));
    if (frameWidth < LEAST_FRAME || frameHeight() < LEAST_FRAME) {
      throw new InputException(
          "At "
              + width
              + " by "
              + height
              + " pixels, the labels and the legend leave no room to draw in. Raise --"
              + (frameWidth < LEAST_FRAME ? "width." : "height."));
    }
  }

  /** For each column or row of the grid, the most room that one of its panels needs. */
  private double[] widestOf(
      int count, IntUnaryOperator place, ToDoubleFunction<PanelPainter> room) {
    double[] widest = new double[count];
    for (int k = 0; k < panels.size(); k++) {
      int at = place.applyAsInt(k);
      widest[at] = Math.max(widest[at], room.applyAsDouble(panels.get(k)));
    }
    return widest;
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  private double banner() {
    return width - lefts[0] - RIGHT;
  }

  private double head() {
    return (heading.isEmpty() ? 0 : 30) + (shared.isEmpty() ? 0 : 8 + shared.height(banner()));
  }

  private double margins() {
    return head() + Arrays.stream(tops).sum() + Arrays.stream(bottoms).sum();
  }

  private double frameHeight() {
    return (height - margins()) / rows;
  }

  void paint(DrawingSurface surface) {
    surface.rectangle(0, 0, width, height, Palette.WHITE, 1);
    surface.text(
        lefts[0],
        24,
        TextWidth.fitted(heading, HEADING, banner()),
        HEADING,
        DrawingSurface.Anchor.START);
    shared.paint(surface, lefts[0], head() - shared.height(banner()), banner());
    double top = head();
    for (int row = 0; row < rows; row++) {
      double left = 0;
      double bottom = top + tops[row] + frameHeight() + bottoms[row];
      for (int column = 0; column < columns && row * columns + column < panels.size(); column++) {
        double right = left + lefts[column] + frameWidth + RIGHT;
        panels
            .get(row * columns + column)
            .paint(
                surface,
                new Box(left, top, right, bottom),
                new Box(
                    left + lefts[column], top + tops[row], right - RIGHT, bottom - bottoms[row]));
        left = right;
      }
      top = bottom;
    }
  }
}
