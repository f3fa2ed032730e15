package org.aleator.api.numerical;

import org.aleator.api.linalg.Matrix;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Columns that are centered and scaled for a fit, with the way back to the user's units. A fit that
 * sees only these cannot depend on the units or the origin of a column.
 */
@ProviderType
public interface ConditionedColumns {
  /** The new columns. A constant one has become zeros. */
  double[][] columns();

  /** Other values of a column, such as those of new rows, on its new scale. */
  double[] apply(int column, double[] values);

  /** The coefficients for the original columns, after the intercept if there is to be one. */
  double[] restore(double constant, double[] slopes, boolean intercept);

  /** The same for a covariance, whose first row is the intercept's if there is one. */
  Matrix restore(Matrix covariance, boolean intercept);
}
