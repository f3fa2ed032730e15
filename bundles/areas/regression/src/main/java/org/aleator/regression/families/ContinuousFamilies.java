package org.aleator.regression.families;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.regression.GlmFamily;
import org.aleator.api.variates.Family;
import org.aleator.kernels.Vectors;
import org.aleator.regression.inference.NormalLikelihood;
import org.aleator.regression.reweighted.VarianceFunction;
import org.osgi.service.component.annotations.Component;

/** The families of a measurement. As in R, a likelihood has the dispersion at deviance / n. */
public final class ContinuousFamilies {
  private ContinuousFamilies() {}

  /** The normal law. */
  @Component(property = Kind.DEFAULT)
  @Algorithm(name = "gaussian", summary = "Normal errors with a constant variance")
  public static final class Gaussian extends VarianceFamily implements GlmFamily {
    /** The family. */
    public Gaussian() {
      super(VarianceFunction.CONSTANT, "identity");
    }

    @Override
    public Optional<Double> logLikelihood(Means fit, Run run) {
      double[] used = Arrays.stream(fit.weights()).filter(w -> w > 0).toArray();
      return Optional.of(
          -(NormalLikelihood.deviance(fit.deviance(), used.length)
                  - Arrays.stream(used).map(Math::log).sum())
              / 2);
    }
  }

  /** The gamma law. */
  @Component
  @Algorithm(name = "gamma", summary = "Positive values with a constant coefficient of variation")
  public static final class Gamma extends VarianceFamily implements GlmFamily {
    /** The family. */
    public Gamma() {
      super(VarianceFunction.GAMMA, "inverse");
    }

    @Override
    public Optional<Double> logLikelihood(Means fit, Run run) {
      if (fit.deviance() <= 0) {
        return Optional.empty();
      }
      Family law = run.use(Family.class, "gamma");
      double shape = Vectors.sum(fit.weights()) / fit.deviance();
      double sum = 0;
      for (int i = 0; i < fit.y().length; i++) {
        if (fit.weights()[i] > 0) {
          sum += fit.weights()[i] * law.of(shape, shape / fit.mu()[i]).logDensity(fit.y()[i]);
        }
      }
      return Optional.of(sum);
    }
  }

  /** The inverse Gaussian law. */
  @Component
  @Algorithm(
      name = "inverse-gaussian",
      summary = "Positive values whose variance grows as the mean cubed")
  public static final class InverseGaussian extends VarianceFamily implements GlmFamily {
    /** The family. */
    public InverseGaussian() {
      super(VarianceFunction.INVERSE_GAUSSIAN, "inverse-square");
    }

    @Override
    public Optional<Double> logLikelihood(Means fit, Run run) {
      double n = Vectors.sum(fit.weights());
      double logs = Vectors.dot(fit.weights(), Arrays.stream(fit.y()).map(Math::log).toArray());
      return fit.deviance() <= 0
          ? Optional.empty()
          : Optional.of(-(n * (Math.log(2 * Math.PI * fit.deviance() / n) + 1) + 3 * logs) / 2);
    }
  }
}
