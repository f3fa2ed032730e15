package org.aleator.regression.families;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.regression.GlmFamily;
import org.aleator.api.variates.Family;
import org.aleator.regression.reweighted.VarianceFunction;
import org.osgi.service.component.annotations.Component;

/** The families of a count whose mean fixes its variance. */
public final class CountFamilies {
  private CountFamilies() {}

  /**
   * The binomial law. Beside counts a weight repeats its row; beside a proportion it is the trials.
   */
  @Component
  @Algorithm(name = "binomial", summary = "Successes among trials, or two classes")
  public static final class Binomial extends VarianceFamily implements GlmFamily {
    /** The family. */
    public Binomial() {
      super(VarianceFunction.BINOMIAL, "logit");
    }

    @Override
    public boolean hasDispersion() {
      return false;
    }

    /**
     * That of the saturated model, to which a response at an end adds nothing, less half the
     * deviance.
     */
    @Override
    public Optional<Double> logLikelihood(Means fit, Run run) {
      Family poisson = run.use(Family.class, "poisson");
      double[] trials = fit.trials();
      double sum = fit.deviance();
      for (int i = 0; i < trials.length; i++) {
        double w = fit.weights()[i];
        double count = trials[i] * fit.y()[i];
        if (w > 0 && !isWhole(count, run)) {
          return Optional.empty();
        }
        if (w > 0 && count * (1 - fit.y()[i]) > 0) {
          sum -=
              2
                  * w
                  / trials[i]
                  * (logPeak(poisson, count)
                      + logPeak(poisson, trials[i] - count)
                      - logPeak(poisson, trials[i]));
        }
      }
      return Optional.of(-sum / 2);
    }
  }

  /** The Poisson law. */
  @Component
  @Algorithm(name = "poisson", summary = "Counts whose variance is their mean")
  public static final class Poisson extends VarianceFamily implements GlmFamily {
    /** The family. */
    public Poisson() {
      super(VarianceFunction.POISSON, "log");
    }

    @Override
    public boolean hasDispersion() {
      return false;
    }

    @Override
    public Optional<Double> logLikelihood(Means fit, Run run) {
      Family poisson = run.use(Family.class, "poisson");
      double sum = fit.deviance();
      for (int i = 0; i < fit.y().length; i++) {
        double w = fit.weights()[i];
        if (w > 0 && !isWhole(fit.y()[i], run)) {
          return Optional.empty();
        }
        if (w > 0 && fit.y()[i] > 0) {
          sum -= 2 * w * logPeak(poisson, fit.y()[i]);
        }
      }
      return Optional.of(-sum / 2);
    }
  }

  /** Warns if it is not. */
  static boolean isWhole(double count, Run run) {
    if (Math.abs(count - Math.rint(count)) > 1e-3) {
      run.warn(
          "Some counts are not whole numbers, so there is no likelihood and no AIC. --family quasi allows for that.");
      return false;
    }
    return true;
  }

  /**
   * The log of the Poisson probability of a count at that very mean; for a huge one, by Stirling's
   * series. A binomial probability is a ratio of three of these.
   */
  private static double logPeak(Family poisson, double count) {
    double k = Math.rint(count);
    return k == 0
        ? 0
        : k > 1e6 ? -Math.log(2 * Math.PI * k) / 2 - 1 / (12 * k) : poisson.of(k).logDensity(k);
  }
}
