package org.aleator.variates.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.aleator.api.InputException;
import org.aleator.api.Run;

/**
 * A quantile function as polynomials of degree 5, with a guide table to find the piece; Derflinger,
 * Hormann and Leydold (2010). A piece is halved until its error in u, midway between its nodes, is
 * within the tolerance.
 */
public final class InverseTable {
  private static final int DEGREE = 5;

  /**
   * A piece is its starting u, its two ends in x, and its coefficients in powers of u less that
   * start.
   */
  private static final int STRIDE = DEGREE + 3;

  private final DoubleUnaryOperator cdf;
  private final double[] knots;
  private final double tolerance;
  private final double[] pieces;
  private final int[] guide;
  private double error;

  /**
   * For a distribution function that is smooth between the knots, and has next to no mass outside
   * them.
   */
  public InverseTable(DoubleUnaryOperator cdf, double[] knots, double tolerance, Run run) {
    this.cdf = cdf;
    this.knots = knots;
    this.tolerance = tolerance;
    error = Math.max(cdf.applyAsDouble(knots[0]), 1 - cdf.applyAsDouble(knots[knots.length - 1]));
    List<double[]> found = new ArrayList<>();
    cover(knots[0], knots[knots.length - 1], found, run);
    if (found.isEmpty()) {
      throw new InputException(
          "The mass lies within one double's spacing, so there is nothing to invert.");
    }
    found.add(new double[] {2});
    pieces = found.stream().flatMapToDouble(Arrays::stream).toArray();
    guide = new int[8 * Integer.highestOneBit(found.size())];
    for (int cell = 0, at = 0; cell < guide.length; cell++) {
      while (pieces[at + STRIDE] <= (double) cell / guide.length) {
        at += STRIDE;
      }
      guide[cell] = at;
    }
  }

  private void cover(double a, double b, List<double[]> found, Run run) {
    run.checkpoint();
    if (found.size() > 100_000) {
      throw new InputException(
          "The density is too rough to invert to a u-error of "
              + tolerance
              + ". Raise --tolerance.");
    }
    double start = cdf.applyAsDouble(a);
    double mass = cdf.applyAsDouble(b) - start;
    double middle = middle(a, b);
    if (!(mass > 0)) {
      return;
    }
    if (mass <= tolerance / 2 || middle <= a || middle >= b || b - a < 1e-300) {
      error = Math.max(error, mass);
      found.add(new double[] {start, a, b, Math.min((b - a) / mass, Double.MAX_VALUE), 0, 0, 0, 0});
      return;
    }
    double[] piece = fit(a, b, start);
    if (piece.length > 0) {
      found.add(piece);
    } else {
      cover(a, middle, found, run);
      cover(middle, b, found, run);
    }
  }

  /**
   * The middle one of the knots between two points, which follows the density's own scale; failing
   * that, the midpoint.
   */
  private double middle(double a, double b) {
    int from = Math.abs(Arrays.binarySearch(knots, a) + 1);
    int found = Arrays.binarySearch(knots, b);
    int to = found >= 0 ? found : -found - 1;
    return from < to ? knots[(from + to) >>> 1] : a / 2 + b / 2;
  }

  /** Interpolates at Chebyshev points of x. Empty if that is not good enough. */
  private double[] fit(double a, double b, double start) {
    double[] u = new double[DEGREE + 1];
    double[] c = new double[DEGREE + 1];
    for (int k = 1; k <= DEGREE; k++) {
      double x = k == DEGREE ? b : a + (b - a) * Math.pow(Math.sin(Math.PI * k / (2 * DEGREE)), 2);
      u[k] = cdf.applyAsDouble(x) - start;
      c[k] = x - a;
    }
    for (int order = 1; order <= DEGREE; order++) {
      for (int k = DEGREE; k >= order; k--) {
        c[k] = (c[k] - c[k - 1]) / (u[k] - u[k - order]);
      }
    }
    for (int node = DEGREE - 1; node >= 1; node--) {
      for (int k = node; k < DEGREE; k++) {
        c[k] -= u[node] * c[k + 1];
      }
    }
    double[] piece = {start, a, b, c[1], c[2], c[3], c[4], c[5]};
    double worst = 0;
    for (int k = 1; k <= DEGREE && worst <= tolerance / 2; k++) {
      double p = start + (u[k - 1] + u[k]) / 2;
      double x = value(piece, 0, p);
      worst = x >= a && x <= b ? Math.max(worst, Math.abs(cdf.applyAsDouble(x) - p)) : 1;
    }
    // Where a double's spacing holds more mass than the tolerance, no polynomial can do better.
    double spacing = 4 * u[DEGREE] * Math.ulp(a) / (b - a);
    if (!(worst <= tolerance / 2) && !(worst <= spacing && b - a <= 1e9 * Math.ulp(a))) {
      return new double[0];
    }
    error = Math.max(error, worst);
    return piece;
  }

  private static double value(double[] p, int at, double u) {
    double t = u - p[at];
    return Math.fma(
        Math.fma(
            Math.fma(Math.fma(Math.fma(p[at + 7], t, p[at + 6]), t, p[at + 5]), t, p[at + 4]),
            t,
            p[at + 3]),
        t,
        p[at + 1]);
  }

  /** The quantile of u, which is under 1. */
  public double quantile(double u) {
    int at = guide[(int) (u * guide.length)];
    while (pieces[at + STRIDE] <= u) {
      at += STRIDE;
    }
    double x = value(pieces, at, u);
    return x < pieces[at + 1] ? pieces[at + 1] : x <= pieces[at + 2] ? x : pieces[at + 2];
  }

  /** The greatest error in u that was seen. */
  public double error() {
    return error;
  }

  /** The number of pieces. */
  public int size() {
    return pieces.length / STRIDE;
  }
}
