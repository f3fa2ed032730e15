package org.aleator.api.mixed;

import java.util.Optional;
import org.aleator.api.regression.AlgorithmChoice;
import org.aleator.api.regression.GlmFamily;
import org.aleator.api.regression.Link;
import org.aleator.api.regression.ModelSpecification;

/**
 * A mixed model.
 *
 * @param model the data, the weights, and a formula with terms such as {@code (1 + x | group)}
 * @param family gaussian, or a family that has a likelihood and no dispersion
 * @param link the link; by default the family's
 * @param criterion what a gaussian fit maximises; any other takes Laplace's approximation to the
 *     likelihood
 */
public record MixedProblem(
    ModelSpecification model,
    AlgorithmChoice<GlmFamily> family,
    Optional<AlgorithmChoice<Link>> link,
    Criterion criterion) {
  /** What is maximised. */
  public enum Criterion {
    /**
     * The restricted likelihood, whose variances allow for the fixed effects having been fitted.
     */
    REML,
    /** The likelihood, which can be compared between different fixed effects. */
    ML
  }

  /** With normal errors, by restricted likelihood. */
  public static MixedProblem of(ModelSpecification model) {
    return new MixedProblem(
        model, AlgorithmChoice.named("gaussian"), Optional.empty(), Criterion.REML);
  }

  /** With the named family. */
  public MixedProblem withFamily(String name) {
    return new MixedProblem(model, AlgorithmChoice.named(name), link, criterion);
  }

  /** By this criterion. */
  public MixedProblem by(Criterion other) {
    return new MixedProblem(model, family, link, other);
  }
}
