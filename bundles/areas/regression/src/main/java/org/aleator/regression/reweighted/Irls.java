package org.aleator.regression.reweighted;

import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.regression.Estimate;
import org.aleator.api.regression.Loss;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.api.regression.RobustFitter;
import org.osgi.service.component.annotations.Component;

/** Weights each row by psi(u) / u. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "irls",
    summary = "Iteratively reweighted least squares",
    advice = "Safe with every loss",
    literature = "Holland and Welsch (1977)")
public record Irls(Stopping stopping) implements RobustFitter {
  public Irls() {
    this(Stopping.of(1e-9, 5000));
  }

  @Override
  public Estimate fit(RegressionProblem problem, Loss loss, Run run) {
    // Where the loss grows faster than a square, the plain weights overshoot; Newton's length does
    // not.
    return RobustScheme.solve(problem, loss, RobustScheme.floored(loss, 1), stopping, run);
  }
}
