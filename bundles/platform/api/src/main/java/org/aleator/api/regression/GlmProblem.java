package org.aleator.api.regression;

import java.util.Optional;
import org.aleator.api.iteration.Stopping;

/**
 * A generalised linear model.
 *
 * @param model the data, the formula and the prior weights
 * @param family gaussian, binomial, poisson, gamma or quasi
 * @param link identity, log, logit, probit, cloglog, cauchit, inverse, sqrt or inverse-square; by
 *     default the family's canonical one
 * @param variance for quasi: the variance, as a formula in mu
 * @param offset an offset, as {@code offset()} in the formula gives one
 * @param stopping the relative change of the linear predictor that ends the iteration
 */
public record GlmProblem(
    ModelSpecification model,
    String family,
    Optional<String> link,
    Optional<String> variance,
    Optional<String> offset,
    Stopping stopping) {
  /** With the family's canonical link. */
  public static GlmProblem of(ModelSpecification model, String family) {
    return new GlmProblem(
        model,
        family,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Stopping.of(1e-8, 200));
  }

  /** With this link. */
  public GlmProblem withLink(String name) {
    return new GlmProblem(model, family, Optional.of(name), variance, offset, stopping);
  }

  /** With this variance, as a formula in mu. */
  public GlmProblem withVariance(String formula) {
    return new GlmProblem(model, family, link, Optional.of(formula), offset, stopping);
  }
}
