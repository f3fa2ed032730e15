package org.aleator.mcmc.hamiltonian;

import org.aleator.kernels.Vectors;

/**
 * A point with its gradient and a momentum. The momentum is standardised: its law is N(0, I) under
 * any metric.
 */
final class PhasePoint {
  final double[] x;
  final double[] gradient;
  final double[] momentum;
  double logDensity;

  PhasePoint(int n) {
    x = new double[n];
    gradient = new double[n];
    momentum = new double[n];
  }

  void copy(PhasePoint other) {
    System.arraycopy(other.x, 0, x, 0, x.length);
    System.arraycopy(other.gradient, 0, gradient, 0, x.length);
    System.arraycopy(other.momentum, 0, momentum, 0, x.length);
    logDensity = other.logDensity;
  }

  /** Infinite outside the support. */
  double energy() {
    double energy = Vectors.dot(momentum, momentum) / 2 - logDensity;
    return Double.isFinite(energy) ? energy : Double.POSITIVE_INFINITY;
  }
}
