package org.aleator.integrate.kronrod;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.integrate.line.Accuracy;

/**
 * The 21-point Gauss-Kronrod rule on one interval.
 *
 * @param value the integral
 * @param mass the integral of the absolute value
 * @param half half the interval's width
 * @param difference that between the Kronrod and the Gauss sum
 * @param spread the Kronrod sum of the distances from the mean: about half the rise and fall
 * @param first what the nodes imply of the integrand at the interval's start
 * @param middle the integrand at the middle node
 * @param last what they imply at its end
 */
record KronrodPanel(
    double value,
    double mass,
    double half,
    double difference,
    double spread,
    double first,
    double middle,
    double last) {
  static final int SIZE = 21;

  /** The nodes from the centre outward, and their weights. Every second one is Gauss's. */
  private static final double[] NODES = {
    0.0,
    0.14887433898163122,
    0.2943928627014602,
    0.4333953941292472,
    0.5627571346686047,
    0.6794095682990244,
    0.7808177265864169,
    0.8650633666889845,
    0.9301574913557082,
    0.9739065285171717,
    0.9956571630258081
  };

  private static final double[] WEIGHTS = {
    0.1494455540029169,
    0.14773910490133849,
    0.14277593857706009,
    0.13470921731147334,
    0.12349197626206584,
    0.10938715880229764,
    0.0931254545836976,
    0.07503967481091996,
    0.054755896574351995,
    0.032558162307964725,
    0.011694638867371874
  };
  private static final double[] GAUSS = {
    0,
    0.29552422471475287,
    0,
    0.26926671930999635,
    0,
    0.21908636251598204,
    0,
    0.1494513491505806,
    0,
    0.06667134430868814,
    0
  };

  /** The nodes on (-1, 1), in rising order. */
  private static final double[] RISING =
      IntStream.rangeClosed(-10, 10)
          .mapToDouble(k -> Math.copySign(NODES[Math.abs(k)], k))
          .toArray();

  /** The weights that give the value at 1 of the polynomial through the nodes. */
  private static final double[] TO_END =
      Arrays.stream(RISING)
          .map(
              node ->
                  Arrays.stream(RISING)
                      .filter(other -> other != node)
                      .reduce(1, (product, other) -> product * (1 - other) / (node - other)))
          .toArray();

  /** The share of the way along an interval at which a node lies. */
  static double share(int node) {
    return (1 + RISING[node]) / 2;
  }

  /** The nodes between each two cuts, so that the integrand can be evaluated at all at once. */
  static double[] nodes(double... cuts) {
    double[] x = new double[SIZE * (cuts.length - 1)];
    for (int i = 1; i < cuts.length; i++) {
      double half = cuts[i] / 2 - cuts[i - 1] / 2;
      int centre = SIZE * i - 11;
      for (int k = 0; k <= 10; k++) {
        double inset = half * (1 - NODES[k]);
        x[centre - k] = cuts[i - 1] + inset;
        x[centre + k] = cuts[i] - inset;
      }
    }
    return x;
  }

  /** From the integrand at the nodes, which begin at a place of y, and half the width. */
  static KronrodPanel of(double[] y, int from, double half) {
    int centre = from + 10;
    double kronrod = WEIGHTS[0] * y[centre];
    double gauss = 0;
    double mass = Math.abs(kronrod);
    double first = TO_END[10] * y[centre];
    double last = first;
    for (int k = 1; k <= 10; k++) {
      double left = y[centre - k];
      double right = y[centre + k];
      kronrod += WEIGHTS[k] * (left + right);
      gauss += GAUSS[k] * (left + right);
      mass += WEIGHTS[k] * (Math.abs(left) + Math.abs(right));
      first += TO_END[10 + k] * left + TO_END[10 - k] * right;
      last += TO_END[10 - k] * left + TO_END[10 + k] * right;
    }
    double mean = kronrod / 2;
    double spread = WEIGHTS[0] * Math.abs(y[centre] - mean);
    for (int k = 1; k <= 10; k++) {
      spread += WEIGHTS[k] * (Math.abs(y[centre - k] - mean) + Math.abs(y[centre + k] - mean));
    }
    return new KronrodPanel(
        half * kronrod,
        half * mass,
        half,
        Math.abs(kronrod - gauss),
        spread,
        first,
        y[centre],
        last);
  }

  /** How far the integrand at the ends, where it is known, is from what the nodes imply. */
  double mismatch(double atStart, double atEnd) {
    return (Double.isFinite(atStart) ? Math.abs(atStart - first) : 0)
        + (Double.isFinite(atEnd) ? Math.abs(atEnd - last) : 0);
  }

  /**
   * The integral with its error. The mismatch is a second opinion, since at a kink the two rules
   * can agree by chance; and it alone shows a jump between an end and the nearest node.
   */
  PartialIntegral area(double mismatch) {
    // The difference is the error of the weaker rule. This scaling is from Piessens and others
    // (1983).
    double ratio = 200 * Math.max(difference, mismatch / 8) / spread;
    double inside = ratio < 1 ? spread * ratio * Math.sqrt(ratio) : spread;
    double error = half * (inside + (1 - NODES[10]) * mismatch);
    return new PartialIntegral(value, Math.max(error, Accuracy.ROUNDING * mass), mass);
  }
}
