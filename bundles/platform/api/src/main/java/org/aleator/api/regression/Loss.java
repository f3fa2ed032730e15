package org.aleator.api.regression;

import org.osgi.annotation.versioning.ConsumerType;

/** The loss rho of an M-estimator, as a function of the residual over its scale. */
@ConsumerType
public interface Loss {
  /** The loss. */
  double rho(double u);

  /** Its derivative. */
  double psi(double u);

  /** Its second derivative. */
  double psiPrime(double u);
}
