package org.aleator.api.regression;

import java.util.function.Function;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Fits linear models under other losses than squares. */
@ConsumerType
@Kind(
    name = "robust-regression",
    summary = "Fits a linear model under another loss than squares",
    byDefault = "standard")
public interface RobustRegression {
  /** The fit, with the named method at its default options. */
  default RobustFit fit(RobustProblem problem, Run run) {
    return fit(problem, name -> run.use(RobustFitter.class, name), run);
  }

  /**
   * The fit.
   *
   * @param methods gives the M-estimator of a name, and is asked only if the loss needs one
   */
  RobustFit fit(RobustProblem problem, Function<String, RobustFitter> methods, Run run);

  /** The fit of a conditional quantile. A tau of 0 or 1 gives the lower or upper envelope. */
  QuantileFit quantile(ModelSpecification model, double tau, Run run);
}
