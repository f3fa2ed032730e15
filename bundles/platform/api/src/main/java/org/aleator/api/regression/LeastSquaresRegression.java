package org.aleator.api.regression;

import java.util.Optional;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.function.Point;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.model.Scope;
import org.osgi.annotation.versioning.ConsumerType;

/** Fits formulas by least squares, with all their columns or a choice of them. */
@ConsumerType
@Kind(
    name = "least-squares-regression",
    summary = "Fits a formula by least squares, and selects its columns",
    byDefault = "standard")
public interface LeastSquaresRegression {
  /** Ordinary or weighted least squares. */
  LeastSquaresFit linear(ModelSpecification model, LinearFitter method, Run run);

  /**
   * Generalised least squares, given the covariance of the complete rows' errors up to a factor.
   */
  LeastSquaresFit generalized(
      ModelSpecification model, Matrix covariance, LinearFitter method, Run run);

  /**
   * Nonlinear least squares. The right side of the formula is an expression in the columns, the
   * parameters and the constants.
   *
   * @param start the parameters, with where to begin
   */
  NonlinearFit nonlinear(
      ModelSpecification model, Point start, Scope constants, CurveFitter method, Run run);

  /**
   * The fit of the best subset of the columns.
   *
   * @param criterion aic or bic
   * @param size the number of columns, if the criterion is not to choose it
   */
  SubsetFit subset(
      ModelSpecification model,
      String criterion,
      Optional<Integer> size,
      SubsetMethod method,
      Run run);

  /**
   * The path from the empty model towards least squares.
   *
   * @param standardize whether the method sees columns with variance 1
   * @param step the step whose fit is reported; by default the last
   */
  PathFit path(
      ModelSpecification model,
      boolean standardize,
      Optional<Integer> step,
      PathMethod method,
      Run run);

  /**
   * Regression on the leading principal components.
   *
   * @param standardize whether they are those of columns with variance 1
   * @param k how many; by default as cross-validation in so many folds chooses
   */
  PcrFit principalComponents(
      ModelSpecification model, boolean standardize, Optional<Integer> k, int folds, Run run);
}
