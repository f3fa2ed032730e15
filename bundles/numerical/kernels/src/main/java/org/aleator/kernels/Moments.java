package org.aleator.kernels;

/**
 * The count, mean and sum of squared deviations of some numbers. Those of two sets merge into those
 * of their union, by the formula of Chan, Golub and LeVeque (1979).
 */
public record Moments(double count, double mean, double squares) {
  /** Of no numbers. */
  public static final Moments NONE = new Moments(0, 0, 0);

  /**
   * Of the first count values, in two passes. Equal values give exactly that mean and no spread.
   */
  public static Moments of(double[] x, int count) {
    if (count == 0) {
      return NONE;
    }
    double mean = mean(x, count);
    return new Moments(count, mean, Vectors.centredDot(x, mean, x, mean, count));
  }

  /**
   * The mean of the first count values, corrected for rounding where the spread is small enough for
   * it to show.
   */
  public static double mean(double[] x, int count) {
    double rough = Vectors.sum(x, 0, count) / count;
    if (count == 0 || isSpread(x[0], rough)) {
      return rough;
    }
    double excess = 0;
    for (int i = 0; i < count; i++) {
      excess += x[i] - rough;
    }
    return rough + excess / count;
  }

  /** Whether a value lies so far from a sum over its count that the sum's rounding cannot show. */
  public static boolean isSpread(double value, double roughMean) {
    return !(Math.abs(value - roughMean) < 1e-3 * Math.abs(roughMean));
  }

  /** From what {@link #toArray} made. */
  public static Moments fromArray(double[] parts) {
    return new Moments(parts[0], parts[1], parts[2]);
  }

  /** Of both sets. */
  public Moments plus(Moments other) {
    if (count == 0 || other.count == 0) {
      return count == 0 ? other : this;
    }
    double total = count + other.count;
    double gap = other.mean - mean;
    double share = other.count / total;
    return new Moments(
        total, mean + gap * share, squares + other.squares + gap * gap * count * share);
  }

  /** The variance, with divisor count - 1. */
  public double variance() {
    return count < 2 ? Double.NaN : squares / (count - 1);
  }

  /** As the result of a block. */
  public double[] toArray() {
    return new double[] {count, mean, squares};
  }
}
