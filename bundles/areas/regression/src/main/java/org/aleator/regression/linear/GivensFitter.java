package org.aleator.regression.linear;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.regression.LinearFit;
import org.aleator.api.regression.LinearFitter;
import org.aleator.api.regression.RegressionProblem;
import org.osgi.service.component.annotations.Component;

/** Least squares by rotations. */
@Component
@Algorithm(
    name = "givens",
    summary = "QR by rotations, then refinement",
    advice = "As accurate as reflections, and slower",
    literature = "Gentleman (1973)")
public final class GivensFitter implements LinearFitter {
  @Override
  public LinearFit fit(RegressionProblem problem, Run run) {
    return FullRankFit.byQr("givens", problem, run);
  }
}
