package org.aleator.api.mcmc;

import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Runs a model's generated quantities on draws of its parameters, and holds replicated data against
 * the real ones.
 */
@ConsumerType
@Kind(
    name = "predictive-sampler",
    summary = "Generates a model's quantities from draws of its parameters",
    byDefault = "replicates")
public interface PredictiveSampler {
  /**
   * The model's quantities at each draw. A quantity {@code y_rep} is checked against the data
   * {@code y} of the model's scope.
   *
   * @throws InputException if the draws lack a parameter, or one is out of its range
   */
  Predictive generate(TargetDensity model, Draws draws, Run run);

  /** The same on draws from this law, which is a model without its likelihood. */
  Predictive sample(SamplingProblem prior, Run run);
}
