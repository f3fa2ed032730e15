package org.aleator.regression.selection;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.regression.PathMethod;
import org.osgi.service.component.annotations.Component;

/** Least-angle regression, in which a column never leaves. */
@Component
@Algorithm(
    name = "lars",
    summary = "Least-angle regression",
    advice = "One step for each column",
    literature = "Efron, Hastie, Johnstone and Tibshirani (2004)")
public final class Lars implements PathMethod {
  @Override
  public Steps trace(double[][] columns, double[] response, Run run) {
    return LeastAngle.trace(columns, response, false, run);
  }
}
