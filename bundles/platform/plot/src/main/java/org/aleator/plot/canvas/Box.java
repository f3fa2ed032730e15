package org.aleator.plot.canvas;

/** A rectangle of pixels. */
record Box(double left, double top, double right, double bottom) {
  double width() {
    return right - left;
  }

  double height() {
    return bottom - top;
  }
}
