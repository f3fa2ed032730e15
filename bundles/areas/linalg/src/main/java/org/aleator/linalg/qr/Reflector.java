package org.aleator.linalg.qr;

import org.aleator.kernels.Vectors;

/**
 * One reflection I - tau v v', where v is 1 followed by a tail that may lie in another array than
 * the head.
 */
final class Reflector {
  private Reflector() {}

  /** Reflects a vector onto its head, leaves the tail of v in place of its own, and returns tau. */
  static double make(double[] head, int at, double[] tail, int from, int count) {
    double rest = Vectors.norm(tail, from, count);
    // A subnormal tail has too few digits to make a reflection that is orthogonal.
    if (rest < Double.MIN_NORMAL) {
      return 0;
    }
    double first = head[at];
    double squares = first * first + rest * rest;
    // Math.hypot is slow, and needed only where the squares leave the range of a double.
    double length =
        squares > 1e-280 && squares < 1e280 ? Math.sqrt(squares) : Math.hypot(first, rest);
    head[at] = -Math.copySign(length, first);
    Vectors.scale(1 / (first - head[at]), tail, from, count);
    return (head[at] - first) / head[at];
  }

  /** Reflects another vector, whose tail is in the same array as that of v. */
  static void apply(double tau, int v, double[] head, int at, double[] tail, int from, int count) {
    double share = tau * (head[at] + Vectors.dot(tail, v, tail, from, count));
    head[at] -= share;
    Vectors.axpy(-share, tail, v, tail, from, count);
  }
}
