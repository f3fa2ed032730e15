package org.aleator.api.filtering;

import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.SparseMatrix;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The Kalman filter of a model with constant, sparse matrices and one observed number, for the
 * likelihoods of time-series models. Several series pass through it together, since they share its
 * gains; a regression with such errors is then least squares on their innovations.
 */
@ConsumerType
@Kind(
    name = "innovations-filter",
    summary = "Predicts each value of a series from the earlier ones",
    byDefault = "kalman")
public interface InnovationsFilter {
  /**
   * The predictions.
   *
   * @param series of one length. Where the first is NaN nothing is observed in any, so that NaNs at
   *     its end ask for forecasts.
   */
  Predictions filter(Model model, double[][] series, Run run);

  /**
   * The state moves as a' = T a + R e, with e standard normal, and the series is Z a. The state
   * begins with the mean 0.
   *
   * @param transition T
   * @param loading R
   * @param observation Z
   * @param initial the covariance of the first state
   * @param diffuse so many of the state's last coordinates begin with an infinite variance as well
   * @param stationary whether the initial covariance is that of the stationary law, which allows a
   *     quicker recursion
   */
  record Model(
      SparseMatrix transition,
      double[] loading,
      double[] observation,
      Matrix initial,
      int diffuse,
      boolean stationary) {
    /** Checks the sizes. */
    public Model {
      int size = loading.length;
      if (transition.rows() != size
          || transition.columns() != size
          || observation.length != size
          || initial.rows() != size
          || initial.columns() != size
          || diffuse < 0
          || diffuse > size
          || (stationary && diffuse > 0)) {
        throw new InputException(
            "The parts of the model must all be for "
                + size
                + " states, and a stationary one has none that is diffuse.");
      }
    }
  }

  /**
   * What the earlier values say of each value.
   *
   * @param means for each series
   * @param variances the same for all; infinite while a diffuse state leaves the value open
   */
  record Predictions(double[][] means, double[] variances) {}
}
