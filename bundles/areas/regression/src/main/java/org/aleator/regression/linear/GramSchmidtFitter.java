package org.aleator.regression.linear;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.regression.LinearFit;
import org.aleator.api.regression.LinearFitter;
import org.aleator.api.regression.RegressionProblem;
import org.osgi.service.component.annotations.Component;

/** Least squares by modified Gram-Schmidt, which is stable when the response is its last column. */
@Component
@Algorithm(
    name = "gram-schmidt",
    summary = "QR by modified Gram-Schmidt, then refinement",
    advice = "The textbook's successive regressions",
    literature = "Björck (1967)")
public final class GramSchmidtFitter implements LinearFitter {
  @Override
  public LinearFit fit(RegressionProblem problem, Run run) {
    return FullRankFit.byQr("modified-gram-schmidt", problem, run);
  }
}
