package org.aleator.integrate.line;

/** A map from (0, 1) onto any range. */
public final class UnitIntervalMap {
  private UnitIntervalMap() {}

  /** Where t goes. */
  public static double point(double t, double lower, double upper) {
    if (Double.isFinite(lower) && Double.isFinite(upper)) {
      return t < 0.5 ? lower + t * (upper - lower) : upper - (1 - t) * (upper - lower);
    }
    return lower == upper ? lower : end(lower, 1 - t, t) + end(upper, t, 1 - t);
  }

  private static double end(double limit, double near, double far) {
    return Double.isFinite(limit) ? limit : Math.signum(limit) * near / far;
  }

  /** The map's slope at t. */
  public static double stretch(double t, double lower, double upper) {
    if (Double.isFinite(lower) && Double.isFinite(upper)) {
      return upper - lower;
    }
    return lower == upper
        ? 0
        : (Double.isFinite(lower) ? 0 : -Math.signum(lower) / (t * t))
            + (Double.isFinite(upper) ? 0 : Math.signum(upper) / ((1 - t) * (1 - t)));
  }
}
