package org.aleator.plot.canvas;

/** Something to draw on, in pixels from the top left. A colour is RGB. */
interface DrawingSurface {
  /**
   * Where a text's point is: at its start, middle or end; or at its middle, with the text turned
   * upright.
   */
  enum Anchor {
    START,
    MIDDLE,
    END,
    UPRIGHT
  }

  void line(double[] x, double[] y, int colour, double width, boolean dashed);

  void area(double[] x, double[] y, int colour, double opacity);

  void dot(double x, double y, double radius, int colour, double opacity);

  void text(double x, double y, String text, int size, Anchor anchor);

  default void rectangle(
      double left, double top, double right, double bottom, int colour, double opacity) {
    area(
        new double[] {left, right, right, left},
        new double[] {top, top, bottom, bottom},
        colour,
        opacity);
  }
}
