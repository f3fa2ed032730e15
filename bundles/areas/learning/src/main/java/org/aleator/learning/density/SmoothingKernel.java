package org.aleator.learning.density;

/** A kernel. As in R, each has variance 1, so that a bandwidth is a standard deviation. */
public enum SmoothingKernel {
  GAUSSIAN,
  BIWEIGHT,
  TRIANGULAR,
  EPANECHNIKOV;

  /** Where it ends; the Gaussian one underflows there. */
  double reach() {
    return switch (this) {
      case GAUSSIAN -> 38.6;
      case BIWEIGHT -> Math.sqrt(7);
      case TRIANGULAR -> Math.sqrt(6);
      case EPANECHNIKOV -> Math.sqrt(5);
    };
  }

  double at(double x) {
    double a = reach();
    double u = Math.min(1, Math.abs(x) / a);
    return switch (this) {
      case GAUSSIAN -> Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
      case BIWEIGHT -> 15.0 / 16 * (1 - u * u) * (1 - u * u) / a;
      case TRIANGULAR -> (1 - u) / a;
      case EPANECHNIKOV -> 0.75 * (1 - u * u) / a;
    };
  }
}
