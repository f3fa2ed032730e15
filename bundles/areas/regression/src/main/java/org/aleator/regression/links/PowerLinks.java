package org.aleator.regression.links;

import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Named;
import org.aleator.api.regression.Link;
import org.aleator.kernels.Elementary;
import org.osgi.service.component.annotations.Component;

/** The links of a mean that is not a probability: its powers and its logarithm. */
public final class PowerLinks {
  /** The link of every linear fit. */
  public static final Named<Link> IDENTITY = new Named<>("identity", new Identity());

  private PowerLinks() {}

  /** eta = mu. */
  @Component(property = Kind.DEFAULT)
  @Algorithm(name = "identity", summary = "The mean itself")
  public static final class Identity implements Link {
    @Override
    public double link(double mu) {
      return mu;
    }

    @Override
    public double mean(double eta) {
      return eta;
    }

    @Override
    public double slope(double eta, double mu) {
      return 1;
    }
  }

  /** eta = log(mu). */
  @Component
  @Algorithm(name = "log", summary = "The log of the mean, so that effects multiply")
  public static final class Log implements Link {
    @Override
    public double link(double mu) {
      return Math.log(mu);
    }

    @Override
    public double mean(double eta) {
      return Math.max(1e-150, Elementary.exp(eta));
    }

    @Override
    public double slope(double eta, double mu) {
      return mu;
    }
  }

  /** eta = 1 / mu. */
  @Component
  @Algorithm(name = "inverse", summary = "The reciprocal of the mean")
  public static final class Inverse implements Link {
    @Override
    public double link(double mu) {
      return 1 / mu;
    }

    @Override
    public double mean(double eta) {
      return 1 / eta;
    }

    @Override
    public double slope(double eta, double mu) {
      return -mu * mu;
    }

    @Override
    public double meanTowards(double eta, double end) {
      return eta * end > 0 ? mean(end) : mean(eta) * Double.POSITIVE_INFINITY;
    }
  }

  /** eta = sqrt(mu). */
  @Component
  @Algorithm(name = "sqrt", summary = "The square root of the mean")
  public static final class SquareRoot implements Link {
    @Override
    public double link(double mu) {
      return Math.sqrt(mu);
    }

    @Override
    public double mean(double eta) {
      return eta > 0 ? eta * eta : Double.NaN;
    }

    @Override
    public double slope(double eta, double mu) {
      return 2 * eta;
    }

    @Override
    public double meanTowards(double eta, double end) {
      return eta * end > 0 ? mean(end) : mean(eta) * 0;
    }
  }

  /** eta = 1 / mu^2. */
  @Component
  @Algorithm(name = "inverse-square", summary = "The reciprocal of the squared mean")
  public static final class InverseSquare implements Link {
    @Override
    public double link(double mu) {
      return 1 / (mu * mu);
    }

    @Override
    public double mean(double eta) {
      return 1 / Math.sqrt(eta);
    }

    @Override
    public double slope(double eta, double mu) {
      return -mu * mu * mu / 2;
    }

    @Override
    public double meanTowards(double eta, double end) {
      return eta * end > 0 ? mean(end) : mean(eta) * Double.POSITIVE_INFINITY;
    }
  }
}
