package org.aleator.regression.glm;

import org.aleator.regression.design.EnumNames;
import org.aleator.regression.reweighted.Link;
import org.aleator.regression.reweighted.VarianceFunction;

/** The law of the response. */
public enum GlmFamily {
  GAUSSIAN,
  BINOMIAL,
  POISSON,
  GAMMA,
  QUASI;

  /** The family that a problem names. */
  public static GlmFamily named(String name) {
    return EnumNames.parse(GlmFamily.class, "family", name);
  }

  /** The link under which the coefficients have sufficient statistics. */
  public Link canonicalLink() {
    return switch (this) {
      case GAUSSIAN, QUASI -> Link.IDENTITY;
      case BINOMIAL -> Link.LOGIT;
      case POISSON -> Link.LOG;
      case GAMMA -> Link.INVERSE;
    };
  }

  /** The variance as a function of the mean. */
  public VarianceFunction variance() {
    return switch (this) {
      case GAUSSIAN, QUASI -> VarianceFunction.CONSTANT;
      case BINOMIAL -> VarianceFunction.BINOMIAL;
      case POISSON -> VarianceFunction.POISSON;
      case GAMMA -> VarianceFunction.GAMMA;
    };
  }
}
