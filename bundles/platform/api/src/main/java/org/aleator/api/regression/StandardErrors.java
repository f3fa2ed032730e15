package org.aleator.api.regression;

import java.util.Optional;
import org.aleator.api.InputException;

/**
 * How the covariance of the coefficients is estimated.
 *
 * @param method the estimator
 * @param group for clustered errors: the column that names the clusters
 * @param lags for Newey and West's: the last lag that has weight; by default the whole part of 4 (n
 *     / 100)^(2/9)
 */
public record StandardErrors(Method method, Optional<String> group, Optional<Integer> lags) {
  /** Those that the model implies. */
  public static final StandardErrors MODEL = of(Method.MODEL);

  /** The estimators. All but the first are sandwiches. */
  public enum Method {
    /** From the model's own variance. */
    MODEL,
    /** White's. */
    HC0,
    /** White's, times n / (n - p). */
    HC1,
    /** With each residual divided by 1 less its leverage. */
    HC3,
    /** From the sums of the scores of each cluster. */
    CLUSTER,
    /** With Bartlett's weights on the autocovariances of the scores, in the order of the rows. */
    NEWEY_WEST
  }

  /** Checks that the method has what it needs, and no more. */
  public StandardErrors {
    if (group.isPresent() != (method == Method.CLUSTER)) {
      throw new InputException(
          "--se cluster and --group, the column of the clusters, go together.");
    }
    if (lags.isPresent() && (method != Method.NEWEY_WEST || lags.get() < 0)) {
      throw new InputException("--lags is for --se newey-west, and must not be negative.");
    }
  }

  /** By a method that needs nothing more. */
  public static StandardErrors of(Method method) {
    return new StandardErrors(method, Optional.empty(), Optional.empty());
  }

  /** Clustered by this column. */
  public static StandardErrors clustered(String group) {
    return new StandardErrors(Method.CLUSTER, Optional.of(group), Optional.empty());
  }
}
