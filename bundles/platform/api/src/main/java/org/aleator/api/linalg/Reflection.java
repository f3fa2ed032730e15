package org.aleator.api.linalg;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.InputException;

/** A Householder reflection, I - 2 u u'. */
public final class Reflection implements LinearMap {
  private final double[] unit;

  private Reflection(double[] unit) {
    this.unit = unit;
  }

  /** In the plane at right angles to a vector. A zero vector gives the identity. */
  public static Reflection across(double... normal) {
    double length = length(normal);
    return new Reflection(Arrays.stream(normal).map(x -> length == 0 ? 0 : x / length).toArray());
  }

  /** The reflection that takes x to the first axis, on the side that avoids cancellation. */
  public static Reflection zeroing(double... x) {
    double[] normal = x.clone();
    normal[0] += Math.copySign(length(x), x[0]);
    return across(normal);
  }

  /** The reflection that takes x to a y of equal length. */
  public static Reflection taking(double[] x, double[] y) {
    if (x.length != y.length || Math.abs(length(x) - length(y)) > 1e-12 * length(x)) {
      throw new InputException(
          "A reflection keeps size and norm, but x has "
              + x.length
              + " values of norm "
              + length(x)
              + ", and y has "
              + y.length
              + " of norm "
              + length(y)
              + ".");
    }
    return across(IntStream.range(0, x.length).mapToDouble(i -> x[i] - y[i]).toArray());
  }

  private static double length(double[] x) {
    return Arrays.stream(Matrix.ofColumn(x).requireFinite().values()).reduce(0, Math::hypot);
  }

  @Override
  public int rows() {
    return unit.length;
  }

  @Override
  public int columns() {
    return unit.length;
  }

  @Override
  public void apply(double[] x, double[] out) {
    double twice = 2 * Triangular.dot(unit, 0, x, 0, unit.length);
    for (int i = 0; i < unit.length; i++) {
      out[i] = x[i] - twice * unit[i];
    }
  }
}
