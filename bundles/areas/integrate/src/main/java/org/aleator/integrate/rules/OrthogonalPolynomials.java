package org.aleator.integrate.rules;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.integrate.QuadratureRule;
import org.aleator.api.result.Interval;

/**
 * Gauss's rule for the orthonormal polynomials b(k + 1) p(k + 1) = (x - a(k)) p(k) - b(k) p(k - 1).
 *
 * <p>The nodes are found by bisection on Sturm's count and polished by Newton's method. The weights
 * are Christoffel's sums, so that even the tiniest has its full relative accuracy.
 */
public final class OrthogonalPolynomials {
  private static final int MOST_NODES = 10_000;

  private final double[] a;
  private final double[] b;

  private OrthogonalPolynomials(int n, IntToDoubleFunction centre, IntToDoubleFunction link) {
    if (n < 1 || n > MOST_NODES) {
      throw new InputException(
          "A Gauss rule has from 1 to " + MOST_NODES + " nodes, not " + n + ". Change --n.");
    }
    a = IntStream.range(0, n).mapToDouble(centre).toArray();
    b = IntStream.rangeClosed(0, n).mapToDouble(k -> k == 0 ? 0 : link.applyAsDouble(k)).toArray();
  }

  /** The rule on (-1, 1), with too few nodes to need a checkpoint. */
  public static QuadratureRule.Nodes legendre(int n) {
    return legendre(n, () -> {});
  }

  /** The rule on (-1, 1). */
  public static QuadratureRule.Nodes legendre(int n, Runnable checkpoint) {
    return rule(n, k -> 0, k -> k / Math.sqrt(4.0 * k * k - 1), 2, new Interval(-1, 1), checkpoint);
  }

  static QuadratureRule.Nodes rule(
      int n,
      IntToDoubleFunction centre,
      IntToDoubleFunction link,
      double total,
      Interval range,
      Runnable checkpoint) {
    OrthogonalPolynomials family = new OrthogonalPolynomials(n, centre, link);
    boolean even = range.lower() == -range.upper();
    double[] nodes = new double[n];
    double[] weights = new double[n];
    for (int i = 0; i < n; i++) {
      checkpoint.run();
      boolean mirrored = even && 2 * i >= n;
      nodes[i] =
          mirrored
              ? -nodes[n - 1 - i]
              : even && 2 * i + 1 == n
                  ? 0
                  : family.node(
                      i, Math.max(range.lower(), -2.0 * n), Math.min(range.upper(), 4.0 * n + 2));
      weights[i] = mirrored ? weights[n - 1 - i] : total * family.evaluate(nodes[i])[1];
    }
    return new QuadratureRule.Nodes(nodes, weights, 2 * n - 1, range);
  }

  private double node(int index, double from, double to) {
    double low = from;
    double high = to;
    while (high - low > 1e-9 * Math.min(Math.abs(low) + 1e-6, 1)) {
      double middle = low / 2 + high / 2;
      int below = 0;
      double pivot = 1;
      for (int k = 0; k < a.length; k++) {
        pivot = a[k] - middle - b[k] * b[k] / pivot;
        below += pivot < 0 ? 1 : 0;
      }
      low = below > index ? low : middle;
      high = below > index ? middle : high;
    }
    double x = low / 2 + high / 2;
    for (int step = 0; step < 3; step++) {
      x -= evaluate(x)[0];
    }
    return x;
  }

  /** Newton's step for the last polynomial, and one over the sum of the squares of the others. */
  private double[] evaluate(double x) {
    double[] p = {0, 1};
    double[] slope = {0, 0};
    double squares = 0;
    int shrunk = 0;
    for (int k = 0; k < a.length; k++) {
      squares += p[1] * p[1];
      double scale = Math.abs(p[1]) > 0x1p200 ? 0x1p-200 : 1;
      double nextSlope = (p[1] + (x - a[k]) * slope[1] - b[k] * slope[0]) / b[k + 1];
      double next = ((x - a[k]) * p[1] - b[k] * p[0]) / b[k + 1];
      p[0] = p[1] * scale;
      p[1] = next * scale;
      slope[0] = slope[1] * scale;
      slope[1] = nextSlope * scale;
      squares *= scale * scale;
      shrunk += scale < 1 ? 400 : 0;
    }
    return new double[] {p[1] / slope[1], Math.scalb(1 / squares, -shrunk)};
  }
}
