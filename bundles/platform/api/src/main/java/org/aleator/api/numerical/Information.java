package org.aleator.api.numerical;

import org.aleator.api.linalg.Matrix;
import org.osgi.annotation.versioning.ProviderType;

/** A positive definite information matrix, factored. */
@ProviderType
public interface Information {
  /** Its inverse. */
  Matrix covariance();

  /**
   * The covariance of functions of the parameters, by the delta method, from a row of derivatives
   * for each.
   */
  Matrix covariance(Matrix jacobian);

  /** The covariance times a gradient, which is Newton's step up a log-likelihood. */
  double[] solve(double[] gradient);

  /** The logarithm of its determinant, as Laplace's approximation needs it. */
  double logDeterminant();
}
