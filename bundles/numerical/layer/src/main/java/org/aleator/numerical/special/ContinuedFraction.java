package org.aleator.numerical.special;

/** b0 + a1 / (b1 + a2 / (b2 + ...)), evaluated forward by Lentz's method. */
final class ContinuedFraction {
  /** Enough for the centre of a beta law whose shapes are 1e18. */
  static final int MOST_TERMS = 10_000_000;

  private double value;
  private double c;
  private double d;

  ContinuedFraction(double first) {
    value = first;
    c = first;
  }

  /** Takes in one more term, and tells whether it still made a difference. */
  boolean extend(double numerator, double denominator) {
    d = 1 / (denominator + numerator * d);
    c = denominator + numerator / c;
    value *= c * d;
    return Math.abs(c * d - 1) >= 5e-16;
  }

  double value() {
    return value;
  }
}
