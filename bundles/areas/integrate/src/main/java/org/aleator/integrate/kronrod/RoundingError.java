package org.aleator.integrate.kronrod;

import java.util.Arrays;
import org.aleator.integrate.line.Integrand;

/**
 * Tells when a panel's two rules differ by rounding alone, which no halving lessens. Toward the end
 * at which a formula such as (1 - cos(x)) / x^2 cancels, halving would even make it worse.
 */
final class RoundingError {
  private RoundingError() {}

  /** The error that rounding gives the panel, if that explains its disagreement; otherwise 0. */
  static double explaining(Integrand f, Subinterval piece, KronrodPanel panel) {
    double disagreement =
        panel.half() * (panel.difference() + panel.mismatch(piece.atA(), piece.atB()) / 8);
    if (piece.inverted() || disagreement > 1e-6 * panel.mass()) {
      return 0;
    }
    double ofNodes = piece.grain() * panel.spread();
    if (disagreement <= 2 * ofNodes) {
      return 2 * ofNodes;
    }
    double width = piece.b() - piece.a();
    double inset = KronrodPanel.share(0) * width;
    double noise =
        Math.max(
            Double.isNaN(piece.atA()) ? noise(f, piece.a(), inset) : 0,
            Double.isNaN(piece.atB()) ? noise(f, piece.b(), -inset) : 0);
    return disagreement <= noise * width / 20 ? noise * width / 20 : 0;
  }

  /** About the rounding error of the values at this distance from an end, by fourth differences. */
  private static double noise(Integrand f, double end, double distance) {
    double[] x = new double[16];
    Arrays.setAll(x, i -> end + distance * (1 + 1e-4 * i));
    double[] y = f.at(x);
    double[] fourth = new double[y.length - 4];
    Arrays.setAll(
        fourth, i -> Math.abs(y[i] - 4 * y[i + 1] + 6 * y[i + 2] - 4 * y[i + 3] + y[i + 4]));
    Arrays.sort(fourth);
    return fourth[fourth.length / 2] / 3;
  }
}
