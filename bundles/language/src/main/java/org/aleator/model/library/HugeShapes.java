package org.aleator.model.library;

import org.aleator.numerical.special.GammaFunctions;
import org.aleator.numerical.special.IncompleteBeta;
import org.aleator.numerical.special.IncompleteGamma;

/**
 * The gamma and beta log densities and their derivatives, in forms that do not cancel at huge
 * shapes. They cost more than the textbook formulas, so each is 0, at once, while its gate is 0.
 */
public final class HugeShapes {
  private HugeShapes() {}

  public static double gamma(double gate, double x, double shape, double rate) {
    return gate == 0 ? 0 : IncompleteGamma.logDensity(shape, rate * x) + Math.log(rate);
  }

  public static double gammaByPoint(double gate, double x, double shape, double rate) {
    return gate == 0 ? 0 : (Math.fma(-rate, x, shape) - 1) / x;
  }

  public static double gammaByShape(double gate, double x, double shape, double rate) {
    return gate == 0
        ? 0
        : logRatio(rate * x, shape, Math.fma(rate, x, -shape))
            - GammaFunctions.digammaLessLog(shape);
  }

  public static double gammaByRate(double gate, double x, double shape, double rate) {
    return gate == 0 ? 0 : Math.fma(-rate, x, shape) / rate;
  }

  /** At x, where x + y = 1. */
  public static double beta(double gate, double x, double y, double a, double b) {
    return gate == 0 ? 0 : IncompleteBeta.logDensity(a, b, x, y);
  }

  /**
   * The derivative by x at a fixed y, less a term that the derivative by y has too, and that
   * cancels as x + y is constant.
   */
  public static double betaByPoint(double gate, double x, double y, double a, double b) {
    return gate == 0 ? 0 : a == 1 ? 1 - b : -excess(x, y, a - 1, b - 1) / x;
  }

  /** By a. */
  public static double betaByShape(double gate, double x, double y, double a, double b) {
    return gate == 0
        ? 0
        : logRatio((a + b) * x, a, excess(x, y, a, b))
            + (GammaFunctions.digammaLessLog(a + b) - GammaFunctions.digammaLessLog(a));
  }

  /** (a + b) x - a, from the smaller of x and y. */
  private static double excess(double x, double y, double a, double b) {
    return x <= y ? Math.fma(a + b, x, -a) : Math.fma(-(a + b), y, b);
  }

  private static double logRatio(double top, double bottom, double difference) {
    return top > bottom / 2 ? Math.log1p(difference / bottom) : Math.log(top / bottom);
  }
}
