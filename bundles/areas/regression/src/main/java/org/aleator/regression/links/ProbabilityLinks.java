package org.aleator.regression.links;

import org.aleator.api.Algorithm;
import org.aleator.api.regression.Link;
import org.aleator.kernels.Elementary;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.special.LogArithmetic;
import org.aleator.numerical.special.NormalTail;
import org.osgi.service.component.annotations.Component;

/** The links of a probability. Each is the quantile function of a law. */
public final class ProbabilityLinks {
  private static final double EPSILON = 0x1p-52;

  private ProbabilityLinks() {}

  private static double inside(double p) {
    return p < EPSILON ? EPSILON : p > 1 - EPSILON ? 1 - EPSILON : p;
  }

  /** That of the logistic law. */
  @Component
  @Algorithm(name = "logit", summary = "The log of the odds")
  public static final class Logit implements Link {
    @Override
    public double link(double mu) {
      return Math.log(mu / (1 - mu));
    }

    @Override
    public double mean(double eta) {
      return inside(1 / (1 + Elementary.exp(-eta)));
    }

    @Override
    public double slope(double eta, double mu) {
      return mu * (1 - mu);
    }

    @Override
    public void means(double[] values, int from, int to) {
      Vectors.scale(-1, values, from, to - from);
      Elementary.exp(values, from, values, from, to - from);
      for (int i = from; i < to; i++) {
        values[i] = inside(1 / (1 + values[i]));
      }
    }
  }

  /** That of the normal law. */
  @Component
  @Algorithm(name = "probit", summary = "The normal quantile of a probability")
  public static final class Probit implements Link {
    @Override
    public double link(double mu) {
      return mu >= 0 && mu <= 1 ? NormalTail.quantile(mu) : Double.NaN;
    }

    @Override
    public double mean(double eta) {
      return inside(NormalTail.cdf(eta));
    }

    @Override
    public double slope(double eta, double mu) {
      return Math.max(EPSILON, Math.exp(-0.5 * eta * eta - LogArithmetic.ROOT_TWO_PI));
    }
  }

  /** That of the law of the least extreme. */
  @Component
  @Algorithm(name = "cloglog", summary = "The complementary log-log, for hazards in discrete time")
  public static final class ComplementaryLogLog implements Link {
    @Override
    public double link(double mu) {
      return Math.log(-Math.log1p(-mu));
    }

    @Override
    public double mean(double eta) {
      return inside(-Math.expm1(-Math.exp(eta)));
    }

    @Override
    public double slope(double eta, double mu) {
      return Math.max(EPSILON, Math.exp(eta - Math.exp(eta)));
    }
  }

  /** That of Cauchy's law. */
  @Component
  @Algorithm(name = "cauchit", summary = "The Cauchy quantile of a probability")
  public static final class Cauchit implements Link {
    @Override
    public double link(double mu) {
      return Math.tan(Math.PI * (mu - 0.5));
    }

    @Override
    public double mean(double eta) {
      return inside(Math.atan2(1, -eta) / Math.PI);
    }

    @Override
    public double slope(double eta, double mu) {
      return 1 / (Math.PI * (1 + eta * eta));
    }
  }
}
