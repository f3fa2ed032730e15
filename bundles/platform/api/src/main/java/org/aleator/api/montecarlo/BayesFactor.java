package org.aleator.api.montecarlo;

/**
 * The evidence for one model over that for another.
 *
 * @param value the ratio
 * @param log its logarithm
 * @param logSe the standard error of the logarithm
 */
public record BayesFactor(double value, double log, double logSe) {
  /** From independent estimates of the two log evidences, each with its standard error. */
  public static BayesFactor of(
      double logEvidence, double se, double otherLogEvidence, double otherSe) {
    double log = logEvidence - otherLogEvidence;
    return new BayesFactor(Math.exp(log), log, Math.hypot(se, otherSe));
  }
}
