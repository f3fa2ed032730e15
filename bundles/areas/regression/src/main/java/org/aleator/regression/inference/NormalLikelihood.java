package org.aleator.regression.inference;

/**
 * What the AIC of every fit with normal errors is made from. The variance counts as a parameter.
 */
public final class NormalLikelihood {
  private NormalLikelihood() {}

  /** Minus twice the log-likelihood of so many rows, with the variance at its best. */
  public static double deviance(double rss, int rows) {
    return rows * (Math.log(2 * Math.PI * rss / rows) + 1);
  }
}
