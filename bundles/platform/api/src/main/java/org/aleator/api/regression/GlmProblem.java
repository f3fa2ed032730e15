package org.aleator.api.regression;

import java.util.Optional;
import org.aleator.api.iteration.Stopping;

/**
 * A generalised linear model.
 *
 * @param model the data, the formula and the prior weights
 * @param family the law of the response
 * @param link the link; by default the family's
 * @param offset an offset, as {@code offset()} in the formula gives one
 * @param stopping the relative change of the linear predictor that ends the iteration
 */
public record GlmProblem(
    ModelSpecification model,
    AlgorithmChoice<GlmFamily> family,
    Optional<AlgorithmChoice<Link>> link,
    Optional<String> offset,
    Stopping stopping) {
  /** With the named family and its usual link. */
  public static GlmProblem of(ModelSpecification model, String family) {
    return of(model, AlgorithmChoice.<GlmFamily>named(family));
  }

  /** With this family and its usual link. */
  public static GlmProblem of(ModelSpecification model, AlgorithmChoice<GlmFamily> family) {
    return new GlmProblem(
        model, family, Optional.empty(), Optional.empty(), Stopping.of(1e-8, 200));
  }

  /** With the named link. */
  public GlmProblem withLink(String name) {
    return new GlmProblem(
        model, family, Optional.of(AlgorithmChoice.named(name)), offset, stopping);
  }

  /** For the family quasi: with this variance, as a formula in mu. */
  public GlmProblem withVariance(String formula) {
    return new GlmProblem(model, family.with("variance", formula), link, offset, stopping);
  }
}
