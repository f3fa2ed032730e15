package org.aleator.filtering.gaussian;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.filtering.OnlineFilter;
import org.aleator.api.filtering.StateFilter;
import org.aleator.api.filtering.StateSpaceModel;
import org.osgi.service.component.annotations.Component;

/** The Kalman filter of the model's tangent at the current mean. */
@Component
@Algorithm(
    name = "extended",
    summary = "The Kalman filter, linearised at each mean with exact Jacobians",
    advice = "For normal noise and mild curvature; approximate",
    literature = "Jazwinski (1970)")
public final class ExtendedKalman implements StateFilter {
  @Override
  public OnlineFilter start(StateSpaceModel model, Run run) {
    return new CovarianceRecursion("extended", false, model, run);
  }
}
