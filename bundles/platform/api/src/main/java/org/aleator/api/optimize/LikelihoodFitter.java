package org.aleator.api.optimize;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.model.Scope;
import org.osgi.annotation.versioning.ConsumerType;

/** Fits a model by maximum likelihood, with standard errors and intervals. */
@ConsumerType
@Kind(
    name = "likelihood-fitter",
    summary = "Gives maximum-likelihood estimates with errors and intervals",
    byDefault = "asymptotic")
public interface LikelihoodFitter {
  /** The model whose log-likelihood for each row of the scope's table is this formula. */
  LikelihoodModel model(String loglik, Scope scope, ParameterSpace parameters, Run run);

  /**
   * The model of an independent sample from a named family, which starts from the sample's moments.
   */
  LikelihoodModel model(String family, double[] sample, Run run);

  /** The fit; or the best point found, with the reason why it is not a maximum. */
  LikelihoodFit fit(LikelihoodModel model, LikelihoodInference inference, Run run);
}
