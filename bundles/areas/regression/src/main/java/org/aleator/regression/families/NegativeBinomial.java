package org.aleator.regression.families;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.regression.GlmFamily;
import org.aleator.api.result.Interval;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.special.GammaFunctions;
import org.aleator.numerical.special.LogArithmetic;
import org.aleator.regression.reweighted.VarianceFunction;
import org.osgi.service.component.annotations.Component;

/** Counts with the variance mu + mu^2 / theta. Until theta is known it is the Poisson law. */
@Component
@Algorithm(
    name = "negative-binomial",
    summary = "Overdispersed counts, with the variance mu + mu^2 / theta")
public record NegativeBinomial(
    @Option(value = "The shape, if it is not to be estimated", above = 0, infinite = true)
        Optional<Double> theta)
    implements GlmFamily {
  /** Beyond this many times the largest mean, the variance is Poisson's to eight digits. */
  private static final double POISSON_LIMIT = 1e8;

  /** With theta unknown. */
  public NegativeBinomial() {
    this(Optional.empty());
  }

  private double shape() {
    return theta.orElse(Double.POSITIVE_INFINITY);
  }

  @Override
  public String defaultLink() {
    return "log";
  }

  @Override
  public double variance(double mu) {
    return mu > 0 ? mu + mu * mu / shape() : mu;
  }

  @Override
  public double deviance(double y, double mu) {
    double t = shape();
    if (Double.isInfinite(t)) {
      return VarianceFunction.POISSON.deviance().applyAsDouble(y, mu);
    }
    return 2
        * (VarianceFunction.entropy(y, mu, y - mu)
            - VarianceFunction.entropy(y + t, mu + t, y - mu));
  }

  @Override
  public Interval support() {
    return VarianceFunction.POISSON.support();
  }

  @Override
  public boolean hasDispersion() {
    return false;
  }

  @Override
  public Optional<Double> logLikelihood(Means fit, Run run) {
    double t = shape();
    if (Double.isInfinite(t)) {
      return new CountFamilies.Poisson().logLikelihood(fit, run);
    }
    double sum = 0;
    for (int i = 0; i < fit.y().length; i++) {
      double y = fit.y()[i];
      double mu = fit.mu()[i];
      if (fit.weights()[i] > 0) {
        if (!CountFamilies.isWhole(y, run)) {
          return Optional.empty();
        }
        sum +=
            fit.weights()[i]
                * (GammaFunctions.logGammaDifference(t, y)
                    - GammaFunctions.logGamma(y + 1)
                    - t * Math.log1p(mu / t)
                    + LogArithmetic.times(y, mu / (mu + t)));
      }
    }
    return Optional.of(sum);
  }

  /** Newton's method on the log of theta, within a bracket of the score's root. */
  @Override
  public Optional<Shape> estimateShape(Means fit, Run run) {
    if (theta.isPresent()) {
      return Optional.empty();
    }
    double excess = 0;
    double squares = 0;
    for (int i = 0; i < fit.y().length; i++) {
      double r = fit.y()[i] - fit.mu()[i];
      excess += fit.weights()[i] * (r * r - fit.y()[i]);
      squares += fit.weights()[i] * fit.mu()[i] * fit.mu()[i];
    }
    double limit = POISSON_LIMIT * Math.max(1, Vectors.largest(fit.mu()));
    // The excess is the slope of the likelihood in 1 / theta, at the Poisson law.
    double t = excess > 0 ? squares / excess : 1;
    if (excess <= 0 && derivatives(fit, t)[0] > 0) {
      t = limit;
    }
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    for (int step = 0; step < 200 && t < limit; step++) {
      run.checkpoint();
      double[] d = derivatives(fit, t);
      double change = d[0] / (t * d[1]);
      if (d[1] > 0 && (Math.abs(change) < 1e-11 || high - low < 1e-11 * low)) {
        return Optional.of(at(t, 1 / Math.sqrt(d[1])));
      }
      low = d[0] > 0 ? t : low;
      high = d[0] > 0 ? high : t;
      double next = t * Math.exp(d[1] > 0 ? Math.max(-2, Math.min(2, change)) : Math.signum(d[0]));
      t = next > low && next < high ? next : Math.sqrt(low * high);
    }
    run.warn(
        "The counts vary no more than Poisson counts would, so theta is infinite and the fit is that of --family poisson.");
    return Optional.of(at(Double.POSITIVE_INFINITY, Double.NaN));
  }

  private static Shape at(double value, double se) {
    return new Shape("theta", value, se, new NegativeBinomial(Optional.of(value)));
  }

  /** The score and the observed information of theta. */
  private static double[] derivatives(Means fit, double t) {
    double score = 0;
    double information = 0;
    for (int i = 0; i < fit.y().length; i++) {
      double y = fit.y()[i];
      double mu = fit.mu()[i];
      double w = fit.weights()[i];
      double total = mu + t;
      score += w * (GammaFunctions.digammaDifference(t, y) - Math.log1p(mu / t) + (mu - y) / total);
      information -=
          w
              * (GammaFunctions.trigammaDifference(t, y)
                  + mu / (t * total)
                  + (y - mu) / (total * total));
    }
    return new double[] {score, information};
  }
}
