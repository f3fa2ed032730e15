package org.aleator.regression.penalties;

import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Option;
import org.aleator.api.regression.Penalty;
import org.osgi.service.component.annotations.Component;

/** The lasso, the ridge, and what mixes or reweights them. */
public final class ConvexPenalties {
  private ConvexPenalties() {}

  /** lambda abs(b). */
  @Component(property = Kind.DEFAULT)
  @Algorithm(
      name = "lasso",
      summary = "The absolute values, which sets some to zero",
      literature = "Tibshirani (1996)")
  public static final class Lasso implements MixedPenalty, Penalty {
    @Override
    public double alpha() {
      return 1;
    }
  }

  /** lambda b^2 / 2. */
  @Component
  @Algorithm(name = "ridge", summary = "Half the squares, which shrinks them all")
  public static final class Ridge implements MixedPenalty, Penalty {
    @Override
    public double alpha() {
      return 0;
    }

    @Override
    public double entry(double z, double c) {
      return 1000 * c;
    }
  }

  /** A mixture of the lasso and the ridge. */
  @Component
  @Algorithm(
      name = "elastic-net",
      summary = "A mixture of lasso and ridge",
      literature = "Zou and Hastie (2005)")
  public record ElasticNet(
      @Option(value = "The share of the part that selects", min = 0, max = 1) double alpha)
      implements MixedPenalty, Penalty {
    /** In equal shares. */
    public ElasticNet() {
      this(0.5);
    }
  }

  /** The lasso, with less weight on the coefficients that a first fit found large. */
  @Component
  @Algorithm(
      name = "adaptive",
      summary = "The lasso, weighted by a first fit",
      literature = "Zou (2006)")
  public record AdaptiveLasso(@Option(value = "The power of the weights", above = 0) double gamma)
      implements MixedPenalty, Penalty.Adaptive, Penalty {
    /** With the reciprocals as weights. */
    public AdaptiveLasso() {
      this(1);
    }

    @Override
    public double alpha() {
      return 1;
    }

    @Override
    public double weight(double first) {
      return Math.pow(Math.abs(first), -gamma);
    }
  }

  /** The solver turns the columns so that the first fit's coefficients are not negative. */
  @Component
  @Algorithm(
      name = "garrote",
      summary = "Scales least-squares terms by factors that are not negative",
      literature = "Breiman (1995)")
  public static final class Garrote implements MixedPenalty, Penalty.Adaptive, Penalty {
    @Override
    public double alpha() {
      return 1;
    }

    @Override
    public double weight(double first) {
      return Math.pow(Math.abs(first), -1);
    }

    @Override
    public double value(double b, double lambda) {
      return b < 0 ? Double.POSITIVE_INFINITY : lambda * b;
    }

    @Override
    public double shrink(double z, double c, double lambda) {
      return z > 0 ? MixedPenalty.soft(z, lambda) / c : 0;
    }
  }
}
