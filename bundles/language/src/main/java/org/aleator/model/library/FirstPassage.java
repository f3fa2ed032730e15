package org.aleator.model.library;

/**
 * The density of the time u at which a standard Brownian motion from w first leaves (0, 1), at 0.
 * It has one series for small times and one for large, as Navarro and Fuss (2009) use them.
 */
public final class FirstPassage {
  private static final double SMALL = 0.5;

  /** On its own side of that time, either series is exact to rounding with this many terms. */
  private static final int TERMS = 5;

  private FirstPassage() {}

  /** Its logarithm. */
  public static double logDensity(double u, double w) {
    return u < SMALL
        ? Math.log(series(u, w, -1) / Math.sqrt(2 * Math.PI)) - 1.5 * Math.log(u) - w * w / (2 * u)
        : Math.log(Math.PI * series(u, w, -1)) - Math.PI * Math.PI * u / 2;
  }

  /** The derivative of that by u, or if the last argument is 1, by w. */
  public static double slope(double u, double w, double byStart) {
    return series(u, w, (int) byStart) / series(u, w, -1);
  }

  /**
   * The sum over its leading exponential; or for 0 or 1, that of its terms' derivatives by u or w.
   */
  private static double series(double u, double w, int by) {
    double sum = 0;
    for (int k = u < SMALL ? -TERMS : 1; k <= TERMS; k++) {
      if (u < SMALL) {
        double r = w + 2 * k;
        sum +=
            Math.exp((w * w - r * r) / (2 * u))
                * (by < 0 ? r : by == 0 ? r * (r * r / u - 3) / (2 * u) : 1 - r * r / u);
      } else {
        double frequency = k * Math.PI;
        double sine = Math.sin(frequency * w);
        sum +=
            k
                * Math.exp((1 - k * k) * Math.PI * Math.PI * u / 2)
                * (by < 0
                    ? sine
                    : by == 0
                        ? -frequency * frequency / 2 * sine
                        : frequency * Math.cos(frequency * w));
      }
    }
    return sum;
  }
}
