package org.aleator.kernels;

import java.util.Arrays;

/** The exponential and the logarithm, within one unit in the last place, the same on every JVM. */
public final class Elementary {
  private static final ScalarElementary SCALAR = new ScalarElementary();

  private static final Twin<ElementaryLoops> EXP =
      twin((loops, x, out, size) -> loops.exp(x, 0, out, 0, size));
  private static final Twin<ElementaryLoops> LOG =
      twin((loops, x, out, size) -> loops.log(1, x, 0, out, 0, size));

  private Elementary() {}

  /** e to the x, with the bits of the bulk form. */
  public static double exp(double x) {
    return ScalarElementary.exp(x);
  }

  /** The exponentials of count values. The output may be the input. */
  public static void exp(double[] x, int from, double[] out, int to, int count) {
    int whole = count & -8;
    if (whole > 0) {
      long cost = ScalarElementary.isSeparable(x, from, out, to) ? whole : 3L * whole;
      EXP.get(cost).exp(x, from, out, to, whole);
    }
    SCALAR.exp(x, from + whole, out, to + whole, count - whole);
  }

  /** The natural logarithm, with the bits of the bulk form. */
  public static double log(double x) {
    return ScalarElementary.log(x);
  }

  /** The logarithms of count values. The output may be the input. */
  public static void log(double[] x, int from, double[] out, int to, int count) {
    log(1, x, from, out, to, count);
  }

  /** The same, each times a factor. */
  public static void log(double factor, double[] x, int from, double[] out, int to, int count) {
    ElementaryLoops loops = count < 8 ? SCALAR : LOG.get(3L * count);
    for (int i = 0; i < count; ) {
      i += loops.log(factor, x, from + i, out, to + i, (count - i) & -8);
      i += SCALAR.log(factor, x, from + i, out, to + i, Math.min(8, count - i));
    }
  }

  /** One loop, on the first so many values of an array, with another for its results. */
  private interface Loop {
    void run(ElementaryLoops loops, double[] x, double[] out, int size);
  }

  private static Twin<ElementaryLoops> twin(Loop loop) {
    double[] x = new double[256];
    double[] out = new double[256];
    Arrays.setAll(x, i -> 250 - i);
    return new Twin<>(
        SCALAR,
        () -> new SimdElementary(),
        loops -> {
          for (int size : new int[] {8, 40, 256}) {
            loop.run(loops, x, out, size);
          }
        });
  }
}
