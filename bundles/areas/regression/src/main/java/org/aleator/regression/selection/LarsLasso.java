package org.aleator.regression.selection;

import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.regression.PathMethod;
import org.osgi.service.component.annotations.Component;

/**
 * The knots of the lasso's path. With more columns than rows it ends at the exact fit of least L1
 * norm.
 */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "lars-lasso",
    summary = "The exact path of the lasso",
    advice = "For every knot; regression:penalized is quicker on a grid",
    literature = "Efron, Hastie, Johnstone and Tibshirani (2004)")
public final class LarsLasso implements PathMethod {
  @Override
  public Steps trace(double[][] columns, double[] response, Run run) {
    return LeastAngle.trace(columns, response, true, run);
  }
}
