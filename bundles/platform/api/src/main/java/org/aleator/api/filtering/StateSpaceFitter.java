package org.aleator.api.filtering;

import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.Point;
import org.aleator.api.mcmc.Posterior;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.osgi.annotation.versioning.ConsumerType;

/** Estimates the parameters of a model whose likelihood a filter gives. */
@ConsumerType
@Kind(
    name = "state-space-fitter",
    summary = "Estimates the parameters of a state-space model",
    byDefault = "mle")
public interface StateSpaceFitter {
  /** The estimates. */
  Fit fit(Problem problem, Run run);

  /**
   * A likelihood.
   *
   * @param loglik its logarithm at a point, drawing on the run's stream if it is simulated; minus
   *     infinity where the model is invalid
   * @param start the parameters and where they begin
   * @param logPrior their log prior density, if they have one
   */
  record Problem(
      ToDoubleBiFunction<double[], Run> loglik,
      Point start,
      Optional<MultivariateFunction> logPrior) {}

  /**
   * Estimates.
   *
   * @param estimate the maximum, or the posterior mean
   * @param se the standard errors, or the posterior standard deviations
   * @param loglik the log-likelihood at the estimate
   * @param posterior the draws and their summaries, if there are any
   * @param verdict whether the method converged
   */
  record Fit(
      Point estimate,
      Map<String, Optional<Double>> se,
      double loglik,
      @Inline Optional<Posterior> posterior,
      Verdict verdict)
      implements Outcome {}
}
