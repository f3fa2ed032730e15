package org.aleator.variates.numerics;

import java.util.function.DoubleUnaryOperator;
import org.aleator.api.variates.Distribution;
import org.aleator.kernels.TanhSinhNode;

/**
 * The integrals that laws need of themselves. They are here, not a service, since a law outlives
 * the run that made it.
 */
public final class LawQuadrature {
  private static final double[] NODES = {
    0.1834346424956498, 0.525532409916329, 0.7966664774136267, 0.9602898564975363
  };
  private static final double[] WEIGHTS = {
    0.362683783378362, 0.31370664587788727, 0.22238103445337448, 0.10122853629037626
  };

  private LawQuadrature() {}

  /** By the Gauss-Legendre rule of 8 points. */
  public static double gauss(DoubleUnaryOperator f, double a, double b) {
    double half = (b - a) / 2;
    double sum = 0;
    for (int i = 0; i < NODES.length; i++) {
      sum +=
          WEIGHTS[i]
              * (f.applyAsDouble(a + half * (1 - NODES[i]))
                  + f.applyAsDouble(b - half * (1 - NODES[i])));
    }
    return sum * half;
  }

  /**
   * Of a function that falls away from a, on about this scale, up to b, which may be infinite or
   * less than a. Panels grow until they add nothing. The result is positive.
   */
  public static double outward(DoubleUnaryOperator f, double a, double b, double scale) {
    double total = 0;
    double from = a;
    double width = Math.copySign(scale, b - a);
    for (int panel = 0;
        panel < 4000 && from != b && Double.isFinite(from + width);
        panel++, width *= 1.2) {
      double to = Math.abs(width) < Math.abs(b - from) ? from + width : b;
      double part = Math.abs(gauss(f, from, to));
      total += part;
      if (part < 1e-17 * total) {
        break;
      }
      from = to;
    }
    return total;
  }

  /** The mean of g(X): a sum over the support, or the tanh-sinh rule over the quantiles. */
  public static double expectation(Distribution law, DoubleUnaryOperator g) {
    double sum = 0;
    if (law.isDiscrete()) {
      double first = law.quantile(1e-20);
      double width = law.upperQuantile(1e-20) - first;
      if (width < 1e6) {
        for (int k = 0; k <= width; k++) {
          sum += g.applyAsDouble(first + k) * Math.exp(law.logDensity(first + k));
        }
        return sum;
      }
    }
    double step = 1.0 / 32;
    for (int k = 0; k < 5 / step; k++) {
      TanhSinhNode node = TanhSinhNode.at((k + 0.5) * step);
      sum +=
          step
              * node.weight()
              * (g.applyAsDouble(law.quantile(node.gap()))
                  + g.applyAsDouble(law.upperQuantile(node.gap())));
    }
    return sum;
  }
}
