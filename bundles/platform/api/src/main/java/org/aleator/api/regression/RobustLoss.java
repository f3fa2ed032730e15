package org.aleator.api.regression;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** What a robust fit minimises. Most losses need only give their {@link #function}. */
@ConsumerType
@Kind(name = "robust-loss", summary = "What a robust fit minimises", byDefault = "huber")
public interface RobustLoss {
  /** The loss of a scaled residual, for an M-estimator; none if there is no such function. */
  Optional<Loss> function();

  /** An algorithm of the loss's own. It serves unless an M-estimator is named and can be used. */
  default Optional<Solver> solver() {
    return Optional.empty();
  }

  /** The objective that the fit reports, given its residuals and their scale. */
  default double objective(double[] residuals, double scale) {
    Loss loss = function().orElseThrow();
    return Arrays.stream(residuals).map(r -> loss.rho(r / scale)).sum();
  }

  /** Whether Huber's asymptotic standard errors hold, which needs a bounded second derivative. */
  default boolean hasStandardErrors() {
    return function().isPresent();
  }

  /** Minimises one loss. */
  @ConsumerType
  @FunctionalInterface
  interface Solver {
    /** The estimate for independent columns. With an intercept, the first column is all ones. */
    Estimate solve(RegressionProblem problem, boolean intercept, Run run);
  }
}
