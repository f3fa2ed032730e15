package org.aleator.api.plot;

import java.util.List;
import org.aleator.api.data.Column;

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
   * @param xAxis how the horizontal axis lays out and labels its values
   * @param yAxis the same for the vertical axis
   */
  public record Panel(
      String title,
      String xLabel,
      String yLabel,
      List<Layer> layers,
      List<String> categories,
      Axis xAxis,
      Axis yAxis) {
    /** A panel with linear axes. */
    public Panel(
        String title, String xLabel, String yLabel, List<Layer> layers, List<String> categories) {
      this(title, xLabel, yLabel, layers, categories, Axis.LINEAR, Axis.LINEAR);
    }

    /** This panel with other axes. */
    public Panel on(Axis x, Axis y) {
      return new Panel(title, xLabel, yLabel, layers, categories, x, y);
    }

    /** A panel whose horizontal axis is a scale. */
    public static Panel of(String title, String xLabel, String yLabel, Layer... layers) {
      return new Panel(title, xLabel, yLabel, List.of(layers), List.of());
    }
  }

  /** How an axis lays out and labels its values. */
  public enum Axis {
    LINEAR,
    /** Values that are not positive are left off, with a warning. */
    LOG,
    /** The values are days since 1970, and are labelled as dates. */
    DATES;

    /** The axis that suits a column. */
    public static Axis of(Column column) {
      return column.isDate() ? DATES : LINEAR;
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
    TILES,
    /** A rectangle from each y to its z, between the next two x: there are twice as many x as y. */
    BOXES,
    /** As {@link #POINTS}, for a few that must stand out: they are larger, and never thinned. */
    FLAGS,
    /** A line that is one level of a surface. Its label is written on it, and z is that level. */
    CONTOUR,
    /**
     * The correlation z at each (x, y), in colours from -1 to 1. The vertical axis takes the
     * panel's categories too, from the top down.
     */
    CORRELATIONS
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
