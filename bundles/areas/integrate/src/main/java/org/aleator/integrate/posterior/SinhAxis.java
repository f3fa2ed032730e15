package org.aleator.integrate.posterior;

/**
 * One variable's coordinates. Its bounds are sent to infinity by a logarithm or a logit, giving u;
 * and u is centre + scale sinh(t), so that even panels in t are fine near the peak and still reach
 * far into the tails.
 */
record SinhAxis(double lower, double upper, double centre, double scale) {
  double at(double t) {
    return fromFree(centre + scale * Math.sinh(t));
  }

  /** The t at which the free coordinate is u. */
  double place(double u) {
    double z = Math.abs(u - centre) / scale;
    return Math.copySign(Math.log(z + Math.hypot(z, 1)), u - centre);
  }

  /** How far u can go before a formula is likely to give nothing but rounding. */
  double farthest() {
    return Double.isFinite(lower) || Double.isFinite(upper) ? 25 : Double.POSITIVE_INFINITY;
  }

  /** The logarithm of dx/dt. */
  double logStretch(double t) {
    return logSlope(centre + scale * Math.sinh(t)) + Math.log(scale * Math.cosh(t));
  }

  double fromFree(double u) {
    if (Double.isFinite(upper - lower)) {
      return u < 0
          ? lower + (upper - lower) / (1 + Math.exp(-u))
          : upper - (upper - lower) / (1 + Math.exp(u));
    }
    return Double.isFinite(lower)
        ? lower + Math.exp(u)
        : Double.isFinite(upper) ? upper - Math.exp(-u) : u;
  }

  double toFree(double x) {
    return Double.isFinite(lower) || Double.isFinite(upper)
        ? (Double.isFinite(lower) ? Math.log(x - lower) : 0)
            - (Double.isFinite(upper) ? Math.log(upper - x) : 0)
        : x;
  }

  /** The logarithm of dx/du. */
  double logSlope(double u) {
    if (Double.isFinite(upper - lower)) {
      return Math.log(upper - lower) - Math.abs(u) - 2 * Math.log1p(Math.exp(-Math.abs(u)));
    }
    return Double.isFinite(lower) ? u : Double.isFinite(upper) ? -u : 0;
  }
}
