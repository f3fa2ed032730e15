package org.aleator.api.numerics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.linalg.Matrix;

/** Two or more finite points with distinct x, kept in order of x. */
public record Knots(double[] x, double[] y) {
  /** Checks and sorts copies of the coordinates. */
  public Knots(double[] x, double[] y) {
    if (x.length != y.length || x.length < 2) {
      throw new InputException(
          "Interpolation needs two or more points, and has "
              + x.length
              + " values of x and "
              + y.length
              + " of y.");
    }
    Matrix.of(x, y).transpose().requireFinite();
    int[] order =
        IntStream.range(0, x.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> x[i]))
            .mapToInt(i -> i)
            .toArray();
    this.x = Arrays.stream(order).mapToDouble(i -> x[i]).toArray();
    this.y = Arrays.stream(order).mapToDouble(i -> y[i]).toArray();
    for (int i = 1; i < x.length; i++) {
      if (this.x[i] == this.x[i - 1]) {
        throw new InputException(
            "Two points have x = "
                + this.x[i]
                + ", and each x must be distinct. Average or drop the repeats.");
      }
    }
  }
}
