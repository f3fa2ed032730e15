package org.aleator.kernels;

import java.util.Arrays;
import java.util.function.Consumer;

/** The exponential and the logarithm, within one unit in the last place, the same on every JVM. */
public final class Elementary {
  private static final ScalarElementary SCALAR = new ScalarElementary();
  private static final Twin<ElementaryLoops> TWIN =
      new Twin<>(SCALAR, () -> new SimdElementary(), exercise());

  private Elementary() {}

  /** e to the x, with the bits of the bulk form. */
  public static double exp(double x) {
    return ScalarElementary.exp(x);
  }

  /** The exponentials of count values. The output may be the input. */
  public static void exp(double[] x, int from, double[] out, int to, int count) {
    int whole = count & -8;
    if (whole > 0) {
      TWIN.get(3L * whole).exp(x, from, out, to, whole);
    }
    SCALAR.exp(x, from + whole, out, to + whole, count - whole);
  }

  /** The natural logarithm, with the bits of the bulk form. */
  public static double log(double x) {
    return ScalarElementary.log(x);
  }

  /** The logarithms of count values. The output may be the input. */
  public static void log(double[] x, int from, double[] out, int to, int count) {
    int whole = count & -8;
    if (whole > 0) {
      TWIN.get(3L * whole).log(x, from, out, to, whole);
    }
    SCALAR.log(x, from + whole, out, to + whole, count - whole);
  }

  /**
   * Replaces count values by the factor times their logarithms. They must be positive, finite and
   * not subnormal, as uniform draws are: not testing that saves a third of the work.
   */
  public static void logOfUniforms(double factor, double[] x, int from, int count) {
    int whole = count & -8;
    if (whole > 0) {
      TWIN.get(3L * whole).logOfUniforms(factor, x, from, whole);
    }
    SCALAR.logOfUniforms(factor, x, from + whole, count - whole);
  }

  static Consumer<ElementaryLoops> exercise() {
    double[] x = new double[256];
    double[] out = new double[256];
    Arrays.setAll(x, i -> i - 3);
    return loops -> {
      for (int size : new int[] {8, 40, 256}) {
        loops.exp(x, 0, out, 0, size);
        loops.logOfUniforms(1, out, 0, size);
        loops.log(x, 0, out, 0, size);
      }
    };
  }
}
