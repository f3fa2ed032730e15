package org.aleator.kernels;

import java.util.function.DoubleUnaryOperator;

/**
 * A node of the tanh-sinh rule on (0, 1), which bears singular ends; Takahasi and Mori (1974). The
 * rule is the sum over evenly spaced t of the step times the weight times the integrand.
 *
 * @param gap the distance from the nearer end: from 0 if t is negative, and else from 1
 * @param weight the slope of the node's place with respect to t
 */
public record TanhSinhNode(double gap, double weight) {
  /** The node at t. */
  public static TanhSinhNode at(double t) {
    double gap = 1 / (1 + Math.exp(Math.PI * Math.sinh(Math.abs(t))));
    return new TanhSinhNode(gap, Math.PI * Math.cosh(t) * gap * (1 - gap));
  }

  /** The integral over (0, 1), from t in so many steps on each side of 0. */
  public static double integrate(DoubleUnaryOperator f, double step, int steps) {
    double sum = 0;
    for (int k = -steps; k <= steps; k++) {
      TanhSinhNode node = at(k * step);
      sum += node.weight * f.applyAsDouble(k < 0 ? node.gap : 1 - node.gap);
    }
    return sum * step;
  }
}
