package org.aleator.api.optimize;

import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.rng.RandomStream;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * An objective that is a mean over rows or draws, so that stochastic methods can take a few at a
 * time.
 */
@ConsumerType
public interface SampledObjective extends MultivariateFunction {
  /** The mean over so many terms, picked at random: an unbiased estimate of the objective. */
  MultivariateFunction sample(int terms, RandomStream stream);
}
