package org.aleator.plot.canvas;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.aleator.api.plot.Figure.Axis;

/**
 * A range of values laid on a range of pixels. On a log axis, {@code least} and {@code most} are
 * decimal logarithms.
 *
 * @param whole whether all the values are whole numbers, as the ticks must then be
 */
record Scale(Axis axis, boolean whole, double least, double most, double from, double to) {
  /**
   * Spans the values that it can show, with a little room. A range that starts at zero still does.
   */
  static Scale over(Axis axis, DoubleStream values, boolean padded) {
    double[] shown =
        values.map(value -> transformed(axis, value)).filter(x -> Math.abs(x) < 1e300).toArray();
    DoubleSummaryStatistics all = Arrays.stream(shown).summaryStatistics();
    boolean whole = axis == Axis.LINEAR && Arrays.stream(shown).allMatch(x -> x == Math.rint(x));
    double least = all.getCount() == 0 ? 0 : all.getMin();
    double most = all.getCount() == 0 ? 1 : all.getMax();
    double room =
        most - least > 1e-13 * Math.abs(most) + 1e-300
            ? (padded ? 0.04 : 0) * (most - least)
            : most == 0 || axis != Axis.LINEAR ? 1 : 0.1 * Math.abs(most);
    boolean fromZero = axis == Axis.LINEAR && least == 0 && most > 0;
    return new Scale(axis, whole, fromZero ? 0 : least - room, most + room, 0, 1);
  }

  private static double transformed(Axis axis, double value) {
    return axis == Axis.LOG ? StrictMath.log10(value) : value;
  }

  /** The range of cells whose centres are these values, one step apart. */
  static Scale ofCells(double[] centres) {
    double[] sorted = Arrays.stream(centres).filter(Double::isFinite).sorted().distinct().toArray();
    if (sorted.length == 0) {
      return over(Axis.LINEAR, DoubleStream.empty(), false);
    }
    double half = sorted.length < 2 ? 0.5 : (sorted[1] - sorted[0]) / 2;
    return new Scale(
        Axis.LINEAR,
        Arrays.stream(sorted).allMatch(x -> x == Math.rint(x)),
        sorted[0] - half,
        sorted[sorted.length - 1] + half,
        0,
        1);
  }

  Scale onto(double first, double last) {
    return new Scale(axis, whole, least, most, first, last);
  }

  double length() {
    return Math.abs(to - from);
  }

  /** Not finite for a value that the axis cannot show. */
  double pixel(double value) {
    return from + (transformed(axis, value) - least) / (most - least) * (to - from);
  }

  /** As {@link #pixel}, for the edge of an area, which on a log axis may reach down to zero. */
  double edge(double value) {
    return axis == Axis.LOG && value <= 0 ? from : pixel(value);
  }
}
