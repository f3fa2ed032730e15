package org.aleator.optimize.descent;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.kernels.Vectors;
import org.aleator.optimize.iteration.Objective;
import org.osgi.service.component.annotations.Component;

/**
 * Adds to the downhill direction a share of the last direction, by Polak and Ribiere's rule, never
 * negative.
 */
@Component
@Algorithm(
    name = "conjugate-gradient",
    summary = "Conjugate directions from gradients alone",
    advice = "The least memory; needs a tight line search",
    literature = "Polak and Ribiere (1969)")
public record NonlinearConjugateGradient(LineSearchDescent descent) implements Minimizer {
  /** With the defaults. */
  public NonlinearConjugateGradient() {
    this(LineSearchDescent.DEFAULT);
  }

  @Override
  public Minimum minimize(MinimizationProblem problem, Run run) {
    return descent.minimize(problem, 0.1, objective -> new Conjugate(), run);
  }

  private static final class Conjugate implements Direction {
    private double[] lastGradient = new double[0];
    private double[] last = new double[0];

    @Override
    public double[] from(Objective.At at, double[] gradient) {
      double[] d = Vectors.scaled(-1, gradient);
      if (last.length > 0) {
        d =
            Vectors.plus(
                d,
                Math.max(
                    0,
                    Vectors.dot(gradient, Vectors.plus(gradient, -1, lastGradient))
                        / Vectors.dot(lastGradient, lastGradient)),
                last);
      }
      lastGradient = gradient.clone();
      last = d;
      return d;
    }

    @Override
    public void reset(Objective.At at) {
      last = new double[0];
    }

    @Override
    public boolean isScaled() {
      return false;
    }
  }
}
