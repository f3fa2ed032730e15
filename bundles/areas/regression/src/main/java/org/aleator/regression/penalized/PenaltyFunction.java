package org.aleator.regression.penalized;

/**
 * A penalty, known by its proximal step.
 *
 * @param shape which one
 * @param alpha the share of lambda that goes to the part that selects
 * @param concavity a of scad, gamma of mcp and mnet, q of bridge, or the power of the adaptive
 *     weights
 */
public record PenaltyFunction(Shape shape, double alpha, double concavity) {
  /** The penalties. */
  public enum Shape {
    LASSO,
    RIDGE,
    ELASTIC_NET,
    SCAD,
    MCP,
    MNET,
    ADAPTIVE,
    GROUP,
    SPARSE_GROUP,
    BRIDGE,
    GARROTE
  }

  /** Whether it acts on groups of coefficients. */
  public boolean isGrouped() {
    return shape == Shape.GROUP || shape == Shape.SPARSE_GROUP;
  }

  /** Whether every minimum is global. */
  public boolean isConvex() {
    return leastCurvature() == 0 && !(shape == Shape.BRIDGE && concavity < 1);
  }

  /** The share of lambda that multiplies L2^2 / 2. */
  double ridgeShare() {
    return isGrouped() ? 0 : shape == Shape.BRIDGE && concavity == 2 ? 2 : 1 - alpha;
  }

  /** Steps use at least this curvature, which makes each of them a convex problem. */
  double leastCurvature() {
    return shape == Shape.SCAD
        ? 1.01 / (concavity - 1)
        : shape == Shape.MCP || shape == Shape.MNET ? 1.01 / concavity : 0;
  }

  /**
   * The lambda under which a coefficient with this pull leaves zero. Where it always does, one that
   * nearly holds it there.
   */
  double entry(double pull, double curvature) {
    if (shape == Shape.BRIDGE && concavity < 1) {
      return curvature
          * Math.pow(
              Math.abs(pull / curvature) * (2 - 2 * concavity) / (2 - concavity), 2 - concavity)
          / (2 - 2 * concavity);
    }
    if (shape == Shape.RIDGE || (shape == Shape.BRIDGE && concavity > 1)) {
      return 1000
          * curvature
          * (shape == Shape.RIDGE ? 1 : Math.pow(Math.abs(pull / curvature) / 1000, 2 - concavity));
    }
    return Math.abs(pull) / Math.max(alpha, 1e-3);
  }

  /** Whether it would not grow however far a coefficient of this size went on. */
  boolean isFlatBeyond(double size, double lambda) {
    return lambda == 0 || (leastCurvature() > 0 && alpha == 1 && size >= concavity * lambda);
  }

  /** A pull up to which a lone coefficient stays at zero. */
  double threshold(double lambda) {
    return shape == Shape.BRIDGE && concavity != 1 ? 0 : alpha * lambda;
  }

  /**
   * The b that makes c b^2 / 2 - z b + penalty(b) least. For the garrote, the columns are turned so
   * that b is not negative.
   */
  double shrink(double z, double c, double lambda) {
    double l1 = alpha * lambda;
    double a = concavity;
    double size = Math.abs(z);
    double total = isGrouped() ? c : c + (1 - alpha) * lambda;
    double soft = Math.max(0, size - l1);
    double b =
        switch (shape) {
          case SCAD ->
              size <= l1 * (1 + c)
                  ? soft / c
                  : size <= a * l1 * c ? (size - a * l1 / (a - 1)) / (c - 1 / (a - 1)) : size / c;
          case MCP, MNET -> size <= a * l1 * total ? soft / (total - 1 / a) : size / total;
          case BRIDGE -> a == 1 ? soft / c : bridge(size, c, lambda);
          case GARROTE -> z > 0 ? soft / c : 0;
          default -> soft / total;
        };
    return b == 0 ? 0 : Math.copySign(b, z);
  }

  /** What then multiplies a group of this size and length. */
  double groupFactor(double length, int size, double c, double lambda) {
    return length == 0 ? 0 : Math.max(0, 1 - (1 - alpha) * lambda * Math.sqrt(size) / (c * length));
  }

  /**
   * Newton's method on the log of b, in which the equation is convex: from the right it reaches the
   * greater root.
   */
  private double bridge(double z, double c, double lambda) {
    double q = concavity;
    if (z == 0 || (q < 1 && entry(z, c) <= lambda)) {
      return 0;
    }
    double b =
        q > 1 && lambda > 0 ? Math.min(z / c, Math.pow(z / (lambda * q), 1 / (q - 1))) : z / c;
    for (int k = 0; k < 100 && b > 0; k++) {
      double term = lambda * q * Math.pow(b, q - 1);
      double step = (c * b + term - z) / (c * b + (q - 1) * term);
      b *= Math.exp(-step);
      if (Math.abs(step) < 1e-13) {
        break;
      }
    }
    return b;
  }
}
