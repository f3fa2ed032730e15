package org.aleator.api.em;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.VectorFunction;

/**
 * What an E-step yields. It needs Q or its maximiser; each further part opens further methods.
 *
 * @param loglik of the observed data, where the step was taken; NaN if it is not known
 * @param maximizer the M-step; without it Q is maximised numerically
 * @param q the expected complete-data log-likelihood, or another minoriser, up to a constant
 */
public record Expectation(
    double loglik, Optional<Supplier<double[]>> maximizer, Optional<MultivariateFunction> q) {
  /** With both an M-step and Q. */
  public static Expectation of(
      double loglik, Supplier<double[]> maximizer, MultivariateFunction q) {
    return new Expectation(loglik, Optional.of(maximizer), Optional.of(q));
  }

  /**
   * For an exponential family: Q is the natural parameters times the expected sufficient
   * statistics, less the log of the normaliser.
   */
  public static Expectation ofStatistics(
      double loglik,
      double[] statistics,
      VectorFunction natural,
      MultivariateFunction logNormalizer) {
    MultivariateFunction q =
        theta -> {
          double[] eta = new double[statistics.length];
          natural.value(theta, eta);
          return IntStream.range(0, eta.length).mapToDouble(i -> eta[i] * statistics[i]).sum()
              - logNormalizer.value(theta);
        };
    return new Expectation(loglik, Optional.empty(), Optional.of(q));
  }
}
