package org.aleator.api.mcmc;

import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Estimates from a posterior's draws how well it would predict each observation that was left out.
 */
@ConsumerType
@Kind(
    name = "loo",
    summary = "Estimates leave-one-out predictive accuracy from draws",
    byDefault = "psis")
public interface LooEstimator {
  /**
   * From the log-likelihood of each observation, which is the variable of this name among the
   * draws.
   *
   * @throws InputException if there is no such variable, or it is not finite
   */
  Loo estimate(Draws draws, String logLikelihood, Run run);
}
