package org.aleator.regression.leastsquares;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.function.Point;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.model.Scope;
import org.aleator.api.regression.CurveFitter;
import org.aleator.api.regression.LeastSquaresFit;
import org.aleator.api.regression.LeastSquaresRegression;
import org.aleator.api.regression.LinearFitter;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.api.regression.NonlinearFit;
import org.aleator.api.regression.PathFit;
import org.aleator.api.regression.PathMethod;
import org.aleator.api.regression.PcrFit;
import org.aleator.api.regression.SubsetFit;
import org.aleator.api.regression.SubsetMethod;
import org.aleator.regression.design.EnumNames;
import org.osgi.service.component.annotations.Component;

/** The fits of a formula by least squares. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "standard",
    summary = "Linear, nonlinear, subset, path and principal-component fits")
public final class StandardLeastSquares implements LeastSquaresRegression {
  @Override
  public LeastSquaresFit linear(ModelSpecification model, LinearFitter method, Run run) {
    return LinearModel.fit(model, Optional.empty(), method, run);
  }

  @Override
  public LeastSquaresFit generalized(
      ModelSpecification model, Matrix covariance, LinearFitter method, Run run) {
    return LinearModel.fit(model, Optional.of(covariance), method, run);
  }

  @Override
  public NonlinearFit nonlinear(
      ModelSpecification model, Point start, Scope constants, CurveFitter method, Run run) {
    return NonlinearModel.fit(model, start, constants, method, run);
  }

  @Override
  public SubsetFit subset(
      ModelSpecification model,
      String criterion,
      Optional<Integer> size,
      SubsetMethod method,
      Run run) {
    return BestSubset.fit(
        model,
        EnumNames.parse(BestSubset.Criterion.class, "criterion", criterion),
        size,
        method,
        run);
  }

  @Override
  public PathFit path(
      ModelSpecification model,
      boolean standardize,
      Optional<Integer> step,
      PathMethod method,
      Run run) {
    return CoefficientPath.fit(model, standardize, step, method, run);
  }

  @Override
  public PcrFit principalComponents(
      ModelSpecification model, boolean standardize, Optional<Integer> k, int folds, Run run) {
    return PrincipalComponentRegression.fit(model, standardize, k, folds, run);
  }
}
