package org.aleator.integrate.rules;

import org.aleator.api.integrate.QuadratureRule;

/** The weights that integrate the polynomial through given nodes. */
public final class InterpolatoryWeights {
  private InterpolatoryWeights() {}

  /** Each is the integral of a node's Lagrange polynomial, which a Gauss rule gives exactly. */
  public static double[] weights(double[] nodes, double lower, double upper) {
    return weights(nodes, lower, upper, OrthogonalPolynomials.legendre(nodes.length / 2 + 1));
  }

  /** The same, with the Gauss rule at hand. */
  public static double[] weights(
      double[] nodes, double lower, double upper, QuadratureRule.Nodes gauss) {
    double[] weights = new double[nodes.length];
    for (int g = 0; g < gauss.nodes().length; g++) {
      double x = lower + (upper - lower) * (gauss.nodes()[g] + 1) / 2;
      for (int i = 0; i < nodes.length; i++) {
        double basis = gauss.weights()[g] * (upper - lower) / 2;
        for (int j = 0; j < nodes.length; j++) {
          basis *= j == i ? 1 : (x - nodes[j]) / (nodes[i] - nodes[j]);
        }
        weights[i] += basis;
      }
    }
    return weights;
  }
}
