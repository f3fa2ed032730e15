package org.aleator.filtering.gaussian;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.filtering.OnlineFilter;
import org.aleator.api.filtering.StateFilter;
import org.aleator.api.filtering.StateSpaceModel;
import org.osgi.service.component.annotations.Component;

/** The Kalman filter in covariance form. */
@Component
@Algorithm(
    name = "kalman",
    summary = "The exact filter of a linear Gaussian model, in Joseph's form",
    advice = "For linear Gaussian models that are well conditioned",
    literature = "Kalman (1960)")
public final class Kalman implements StateFilter {
  @Override
  public OnlineFilter start(StateSpaceModel model, Run run) {
    return new CovarianceRecursion("kalman", true, model, run);
  }
}
