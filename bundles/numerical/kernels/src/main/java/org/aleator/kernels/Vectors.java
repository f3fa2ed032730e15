package org.aleator.kernels;

/**
 * Sums, dot products, norms and gathers over ranges of arrays.
 *
 * <p>A sum is taken in chunks of 2,048, and within a chunk in 32 interleaved parts. That fixes its
 * bits, and its error grows much more slowly than that of a plain loop.
 */
public final class Vectors {
  private static final int CHUNK = 2048;
  private static final int[] FIRSTS = new int[512];
  private static final ScalarVectors SCALAR = new ScalarVectors();
  private static final Twin<VectorLoops> SUM = twin((loops, x, n) -> x[0] = loops.sum(x, 0, n));
  private static final Twin<VectorLoops> DOT =
      twin((loops, x, n) -> x[0] = loops.dot(x, 0, x, 0, n));
  private static final Twin<VectorLoops> CENTRED_DOT =
      twin((loops, x, n) -> x[0] = loops.centredDot(x, 0, x, 0, 0, n));
  private static final Twin<VectorLoops> WEIGHTED_DOT =
      twin((loops, x, n) -> x[0] = loops.weightedDot(x, 0, x, 0, x, 0, n));
  private static final Twin<VectorLoops> LARGEST_BITS =
      twin((loops, x, n) -> x[0] = (double) loops.largestBits(x, 0, n));
  private static final Twin<VectorLoops> GREATEST =
      twin((loops, x, n) -> x[0] = loops.greatest(1, x, n));
  private static final Twin<VectorLoops> SCALE = twin((loops, x, n) -> loops.scale(1, x, 0, n));
  private static final Twin<VectorLoops> AXPY = twin((loops, x, n) -> loops.axpy(1, x, 0, x, n, n));
  private static final Twin<VectorLoops> GATHER =
      twin((loops, x, n) -> loops.gather(x, FIRSTS, x, n));

  private Vectors() {}

  /** The sum of count values. */
  public static double sum(double[] x, int from, int count) {
    int whole = count & -VectorLoops.WIDTH;
    double total = 0;
    for (int i = 0; i < whole; i += CHUNK) {
      int size = Math.min(CHUNK, whole - i);
      total += SUM.get(size / 4).sum(x, from + i, size);
    }
    for (int i = whole; i < count; i++) {
      total += x[from + i];
    }
    return total;
  }

  /** The sum of a whole array. */
  public static double sum(double[] x) {
    return sum(x, 0, x.length);
  }

  /** The sum of count products. */
  public static double dot(double[] x, int fromX, double[] y, int fromY, int count) {
    int whole = count & -VectorLoops.WIDTH;
    double total = 0;
    for (int i = 0; i < whole; i += CHUNK) {
      int size = Math.min(CHUNK, whole - i);
      total += DOT.get(size / 3).dot(x, fromX + i, y, fromY + i, size);
    }
    for (int i = whole; i < count; i++) {
      total = Math.fma(x[fromX + i], y[fromY + i], total);
    }
    return total;
  }

  /** The dot product of two whole arrays. */
  public static double dot(double[] x, double[] y) {
    return dot(x, 0, y, 0, x.length);
  }

  /** The sum of (x - centreX)(y - centreY) over the first count places. */
  public static double centredDot(
      double[] x, double centreX, double[] y, double centreY, int count) {
    int whole = count & -VectorLoops.WIDTH;
    double total = 0;
    for (int i = 0; i < whole; i += CHUNK) {
      int size = Math.min(CHUNK, whole - i);
      total += CENTRED_DOT.get(size / 2).centredDot(x, centreX, y, centreY, i, size);
    }
    for (int i = whole; i < count; i++) {
      total = Math.fma(x[i] - centreX, y[i] - centreY, total);
    }
    return total;
  }

  /** The sum of w (x - centreX)(y - centreY) over all of x, with the weights from a place on. */
  public static double weightedDot(
      double[] w, int from, double[] x, double centreX, double[] y, double centreY) {
    int whole = x.length & -VectorLoops.WIDTH;
    double total =
        whole == 0
            ? 0
            : WEIGHTED_DOT.get(whole / 2).weightedDot(w, from, x, centreX, y, centreY, whole);
    for (int i = whole; i < x.length; i++) {
      total = Math.fma((x[i] - centreX) * w[from + i], y[i] - centreY, total);
    }
    return total;
  }

  /** The Euclidean length, which neither overflows nor underflows on the way. */
  public static double norm(double[] x) {
    return norm(x, 0, x.length);
  }

  /** The Euclidean length of count values. */
  public static double norm(double[] x, int from, int count) {
    double squares = dot(x, from, x, from, count);
    if (squares > 1e-280 && squares < 1e280) {
      return Math.sqrt(squares);
    }
    double largest = largest(x, from, count);
    if (largest == 0 || !Double.isFinite(largest)) {
      return largest;
    }
    double unit = Math.scalb(1.0, Math.getExponent(largest));
    squares = 0;
    for (int i = from; i < from + count; i++) {
      squares += (x[i] / unit) * (x[i] / unit);
    }
    return unit * Math.sqrt(squares);
  }

  /** The largest absolute value; NaN if one is. */
  public static double largest(double[] x) {
    return largest(x, 0, x.length);
  }

  /** The largest absolute value of count values; NaN if one is. */
  public static double largest(double[] x, int from, int count) {
    int whole = count & -8;
    long bits = whole == 0 ? 0 : LARGEST_BITS.get(whole).largestBits(x, from, whole);
    return Double.longBitsToDouble(
        Math.max(bits, SCALAR.largestBits(x, from + whole, count - whole)));
  }

  /** The greatest of the first count values; NaN if one is. */
  public static double max(double[] x, int count) {
    return greatest(1, x, count);
  }

  /** The least of the first count values; NaN if one is. */
  public static double min(double[] x, int count) {
    return -greatest(-1, x, count);
  }

  private static double greatest(double sign, double[] x, int count) {
    int whole = count & -VectorLoops.WIDTH;
    double greatest =
        whole == 0 ? Double.NEGATIVE_INFINITY : GREATEST.get(whole / 2).greatest(sign, x, whole);
    for (int i = whole; i < count; i++) {
      greatest = Math.max(greatest, x[i] * sign);
    }
    return greatest;
  }

  /** x + a y, as a new array. */
  public static double[] plus(double[] x, double a, double[] y) {
    double[] sum = x.clone();
    axpy(a, y, 0, sum, 0, sum.length);
    return sum;
  }

  /** a x, as a new array. */
  public static double[] scaled(double a, double[] x) {
    double[] scaled = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      scaled[i] = a * x[i];
    }
    return scaled;
  }

  /** Multiplies count values by a. */
  public static void scale(double a, double[] x, int from, int count) {
    int whole = count & -8;
    if (whole > 0) {
      SCALE.get(whole / 8).scale(a, x, from, whole);
    }
    SCALAR.scale(a, x, from + whole, count - whole);
  }

  /** Adds a times x to y, with one rounding. */
  public static void axpy(double a, double[] x, int fromX, double[] y, int fromY, int count) {
    int whole = count & -8;
    if (whole > 0) {
      AXPY.get(whole / 3).axpy(a, x, fromX, y, fromY, whole);
    }
    SCALAR.axpy(a, x, fromX + whole, y, fromY + whole, count - whole);
  }

  /** Sets {@code out[i] = x[indices[i]]} for the first count places. */
  public static void gather(double[] x, int[] indices, double[] out, int count) {
    int whole = count & -8;
    GATHER.get(whole / 2).gather(x, indices, out, whole);
    for (int i = whole; i < count; i++) {
      out[i] = x[indices[i]];
    }
  }

  /**
   * The sum of {@code x[indices[i]]} over the first count places. Plain loads are quicker here than
   * a SIMD gather, so it has no twin.
   */
  public static double gatheredSum(double[] x, int[] indices, int count) {
    double total = 0;
    for (int from = 0; from < count; from += CHUNK) {
      total += gatheredSum(x, indices, from, Math.min(count, from + CHUNK));
    }
    return total;
  }

  private static double gatheredSum(double[] x, int[] indices, int from, int to) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = from;
    for (; i < to - 7; i += 8) {
      a += x[indices[i]] + x[indices[i + 4]];
      b += x[indices[i + 1]] + x[indices[i + 5]];
      c += x[indices[i + 2]] + x[indices[i + 6]];
      d += x[indices[i + 3]] + x[indices[i + 7]];
    }
    for (; i < to; i++) {
      a += x[indices[i]];
    }
    return (a + b) + (c + d);
  }

  /** One loop, on the first so many values of an array that has as many again. */
  private interface Loop {
    void run(VectorLoops loops, double[] x, int count);
  }

  private static Twin<VectorLoops> twin(Loop loop) {
    double[] x = new double[1024];
    return new Twin<>(
        SCALAR,
        () -> new SimdVectors(),
        loops -> {
          for (int count : new int[] {32, 96, 512}) {
            loop.run(loops, x, count);
          }
        });
  }
}
