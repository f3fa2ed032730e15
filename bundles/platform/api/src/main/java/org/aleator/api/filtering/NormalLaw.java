package org.aleator.api.filtering;

import org.osgi.annotation.versioning.ConsumerType;

/** A conditional law that is normal. Matrices are stored by rows. */
@ConsumerType
public interface NormalLaw extends Conditional {
  /** Fills in the mean at a state. */
  void mean(Step step, double[] given, double[] out);

  /** Fills in the Jacobian of the mean with respect to the state. */
  void jacobian(Step step, double[] given, double[] out);

  /** Fills in a lower triangular L for which L L' is the covariance at a state. */
  void root(Step step, double[] given, double[] out);

  /** Sets each value to its mean plus L z. The output may be z. */
  void transform(Step step, double[][] given, double[][] z, double[][] out, int count);

  /** Whether the mean is an affine function of the state. */
  boolean hasAffineMean();

  /** Whether the covariance is free of the state. */
  boolean hasAdditiveNoise();

  /** Whether it is the same at every step, whatever the inputs. */
  boolean isTimeInvariant();
}
