package org.aleator.learning.distance;

import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.kernels.Vectors;

/** Sums over the pairs of two vectors. */
final class PairedTerms {
  private PairedTerms() {}

  static DoubleStream terms(double[] a, double[] b, DoubleBinaryOperator term) {
    if (a.length != b.length) {
      throw new InputException(
          "The vectors have " + a.length + " and " + b.length + " values, and need as many.");
    }
    return IntStream.range(0, a.length).mapToDouble(i -> term.applyAsDouble(a[i], b[i]));
  }

  static double ofMasses(double[] a, double[] b, DoubleBinaryOperator term) {
    if (terms(a, b, Math::min).anyMatch(least -> least < 0)) {
      throw new InputException(
          "This measure is for counts or probabilities, and a value is negative.");
    }
    return terms(a, b, term).sum();
  }

  /** Of the vectors scaled to add up to 1. */
  static double divergence(double[] a, double[] b, Run run) {
    double totalA = Vectors.sum(a, 0, a.length);
    double totalB = Vectors.sum(b, 0, b.length);
    double sum = ofMasses(a, b, (p, q) -> excess(p / totalA, q / totalB));
    if (totalA == 0 || totalB == 0) {
      throw new InputException("A vector of zeros is no distribution, so it has no divergence.");
    }
    if (Math.abs(totalA - 1) > 1e-9 || Math.abs(totalB - 1) > 1e-9) {
      run.warn("The vectors were scaled to add up to 1.");
    }
    return Math.max(0, sum);
  }

  /**
   * p log(p / q) - p + q. These add up to the divergence, and none is negative, so none cancels.
   */
  private static double excess(double p, double q) {
    double d = (p - q) / q;
    if (Math.abs(d) < 1e-3) {
      return q * d * d * (1.0 / 2 - d * (1.0 / 6 - d * (1.0 / 12 - d * (1.0 / 20 - d / 30))));
    }
    return p == 0 ? q : p * Math.log(p / q) - (p - q);
  }
}
