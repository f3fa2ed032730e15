package org.aleator.api.mcmc;

import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Runs the chains of any {@link Kernel}, and says what their draws are worth. */
@ConsumerType
@Kind(
    name = "mcmc-sampler",
    summary = "Runs Markov chains and summarises them",
    byDefault = "chains")
public interface Sampler {
  /**
   * Runs the chains. If the job is stopped, the answer is {@code cancelled} and holds the draws so
   * far.
   *
   * @throws InputException if no starting point is found
   */
  Posterior sample(SamplingProblem problem, Run run);

  /** Summarises draws from anywhere, and warns of what is wrong with them. */
  Posterior summarize(Draws draws, Run run);
}
