package org.aleator.regression.linear;

import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.regression.LinearFit;
import org.aleator.api.regression.LinearFitter;
import org.aleator.api.regression.RegressionProblem;
import org.osgi.service.component.annotations.Component;

/** Least squares by reflections. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "householder",
    summary = "QR by reflections, then refinement",
    advice = "Accurate and quick",
    literature = "Golub (1965)")
public final class HouseholderFitter implements LinearFitter {
  @Override
  public LinearFit fit(RegressionProblem problem, Run run) {
    return FullRankFit.byQr("householder", problem, run);
  }
}
