package org.aleator.api.plot;

import java.util.List;

/**
 * A figure: panels in rows.
 *
 * @param columns how many panels stand side by side
 * @param panels the panels, row after row
 */
public record Figure(int columns, List<Panel> panels) {
  /** One panel. */
  public static Figure of(String title, String xLabel, String yLabel, List<Layer> layers) {
    return new Figure(1, List.of(new Panel(title, xLabel, yLabel, layers, List.of())));
  }

  /** The first twelve of the panels, one above the other, or in two columns if they are many. */
  public static Figure stacked(List<Panel> panels) {
    return new Figure(
        panels.size() > 3 ? 2 : 1, List.copyOf(panels.subList(0, Math.min(panels.size(), 12))));
  }

  /**
   * A pair of axes, which span what is drawn in them.
   *
   * @param title what it shows
   * @param xLabel the horizontal axis's label
   * @param yLabel the vertical axis's label
   * @param layers what is drawn, first to last
   * @param categories names for the places 1, 2 and so on of the horizontal axis; none if it is a
   *     scale
   */
  public record Panel(
      String title, String xLabel, String yLabel, List<Layer> layers, List<String> categories) {
    /** A panel whose horizontal axis is a scale. */
    public static Panel of(String title, String xLabel, String yLabel, Layer... layers) {
      return new Panel(title, xLabel, yLabel, List.of(layers), List.of());
    }
  }

  /** How a layer's numbers are drawn. */
  public enum Mark {
    /** Through the points (x, y); a NaN breaks it. */
    LINE,
    /** At the points (x, y). */
    POINTS,
    /** From 0 up to each y, between one x and the next: there is one more x than y. */
    BARS,
    /** Between y and z, along x. */
    BAND,
    /** A vertical line across the panel at each x. */
    RULES,
    /** A square at each (x, y), shaded by z. */
    TILES
  }

  /**
   * Something drawn in one colour.
   *
   * @param mark how
   * @param label its name in the legend; empty for none
   * @param color its place in the palette, from 0; negative for grey
   * @param x the horizontal values
   * @param y the vertical values
   * @param z the further values that some marks need
   */
  public record Layer(Mark mark, String label, int color, double[] x, double[] y, double[] z) {
    /** A layer whose mark needs no z. */
    public static Layer of(Mark mark, String label, int color, double[] x, double... y) {
      return new Layer(mark, label, color, x, y, new double[0]);
    }
  }
}
