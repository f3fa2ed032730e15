package org.aleator.regression.reweighted;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.regression.Estimate;
import org.aleator.api.regression.Loss;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.api.regression.RobustFitter;
import org.osgi.service.component.annotations.Component;

/** Weights each row by psi'(u), kept positive. */
@Component
@Algorithm(
    name = "newton",
    summary = "Newton's method with step halving",
    advice = "Few steps, for a convex loss",
    literature = "Huber (1981)")
public record RobustNewton(Stopping stopping) implements RobustFitter {
  public RobustNewton() {
    this(Stopping.of(1e-9, 5000));
  }

  @Override
  public Estimate fit(RegressionProblem problem, Loss loss, Run run) {
    return RobustScheme.solve(problem, loss, RobustScheme.floored(loss, 1e-3), stopping, run);
  }
}
