package org.aleator.api.regression;

import java.util.Optional;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.result.Interval;
import org.osgi.annotation.versioning.ConsumerType;

/** The law of the response of a generalised linear model, as far as a fit needs it. */
@ConsumerType
@Kind(name = "glm-family", summary = "The law of a response", byDefault = "gaussian")
public interface GlmFamily {
  /** The name of the {@link Link} that serves when none is chosen. */
  String defaultLink();

  /** The variance at a mean, up to the dispersion. It is not positive at an impossible mean. */
  double variance(double mu);

  /** The deviance of one response: twice the integral of (y - t) / variance(t) from mu to y. */
  double deviance(double y, double mu);

  /** The possible responses. */
  Interval support();

  /** Whether the dispersion is estimated. If not, it is 1, and the tests are normal. */
  default boolean hasDispersion() {
    return true;
  }

  /** The log-likelihood of a fit, from which its AIC follows; none for a quasi-likelihood. */
  default Optional<Double> logLikelihood(Means fit, Run run) {
    return Optional.empty();
  }

  /** The family to fit with, for one that first needs a service. It is used within that job. */
  default GlmFamily prepared(Run run) {
    return this;
  }

  /**
   * For a family with an unknown shape: its best value at these means. The fit alternates between
   * the coefficients and the shape until the shape settles. This is always asked of the family that
   * the problem gave.
   */
  default Optional<Shape> estimateShape(Means fit, Run run) {
    return Optional.empty();
  }

  /**
   * Responses with their fitted means. Nobody may write to the arrays.
   *
   * @param y the responses, of which a count of successes is given as a proportion
   * @param mu the means
   * @param weights the prior weights, times any trials; a row with 0 is not part of the fit
   * @param trials the trials of each row, or else the weights again
   * @param deviance the weighted sum of the deviances
   */
  record Means(double[] y, double[] mu, double[] weights, double[] trials, double deviance) {}

  /**
   * An estimated shape.
   *
   * @param name the field of the result that reports it
   * @param value the estimate
   * @param se its standard error
   * @param family the family with that shape; a saved fit keeps its options
   */
  record Shape(String name, double value, double se, GlmFamily family) {}
}
