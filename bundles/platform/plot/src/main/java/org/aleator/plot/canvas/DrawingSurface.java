package org.aleator.plot.canvas;

/** Something to draw on, in pixels from the top left. A colour is RGB. */
interface DrawingSurface {
  /** Where along a text its point is. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** A line whose dashes and gaps have these lengths in turn; it is solid if there are none. */
  void line(double[] x, double[] y, int colour, double width, float... dashes);

  void area(double[] x, double[] y, int colour, double opacity);

  void dots(double[] x, double[] y, double radius, int colour, double opacity);

  /** A text that is turned about its point by so many degrees, against the clock. */
  void text(double x, double y, String text, int size, Anchor anchor, int degrees, int colour);

  default void text(double x, double y, String text, int size, Anchor anchor) {
    text(x, y, text, size, anchor, 0, Palette.INK);
  }

  default void segment(
      double x1, double y1, double x2, double y2, int colour, double width, float... dashes) {
    line(new double[] {x1, x2}, new double[] {y1, y2}, colour, width, dashes);
  }

  default void rectangle(
      double left, double top, double right, double bottom, int colour, double opacity) {
    area(
        new double[] {left, right, right, left},
        new double[] {top, top, bottom, bottom},
        colour,
        opacity);
  }
}
