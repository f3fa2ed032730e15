package org.aleator.mcmc.approximate;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.kernels.Vectors;

/**
 * One path of Pathfinder (Zhang, Carpenter, Gelman and Vehtari, 2022): L-BFGS up a log density,
 * where each iterate with its curvature gives a normal approximation.
 */
public final class QuasiNewtonPath {
  private static final int HISTORY = 6;
  private static final int MOST_TRIALS = 40;

  /** An approximation, with its evidence lower bound and its log density. */
  public record Candidate(
      NormalApproximation law, double elbo, ToDoubleFunction<double[]> logDensity) {}

  private final MultivariateFunction density;
  private final Deque<InverseHessian.Secant> secants = new ArrayDeque<>();
  private double[] diagonal;
  private double[] x;
  private double[] gradient;
  private double value;

  /** At its start. */
  public QuasiNewtonPath(MultivariateFunction density, double[] start) {
    this.density = density;
    this.x = start.clone();
    this.gradient = new double[x.length];
    this.value = density.gradient(x, gradient);
    this.diagonal = new double[x.length];
    Arrays.fill(diagonal, 1 / Math.max(1, Vectors.norm(gradient)));
  }

  /**
   * Climbs until the next step promises less than the tolerance, and gives the approximation of the
   * greatest bound; none if no bound is finite.
   *
   * @param draws those that estimate each bound
   * @param spacing the factor by which the number of the iterate grows between bounds; 1 for all
   */
  public Optional<Candidate> best(
      int iterations, double tolerance, int draws, double spacing, Run run) {
    double[][] noise = NormalApproximation.noise(draws, x.length, run.stream());
    Optional<Candidate> best = Optional.empty();
    InverseHessian curvature = new InverseHessian(diagonal, secants);
    double[] step = curvature.times(gradient);
    double due = spacing;
    boolean climbing = Double.isFinite(value) && Double.isFinite(Vectors.norm(gradient));
    for (int i = 1; climbing; i++) {
      run.checkpoint();
      climbing = advance(step) && i < iterations;
      curvature = new InverseHessian(diagonal, secants);
      step = curvature.times(gradient);
      climbing &= Vectors.dot(step, gradient) > tolerance;
      if (i >= due || !climbing) {
        due = i * spacing;
        NormalApproximation law =
            new NormalApproximation(
                Vectors.plus(x, 1, step), curvature, curvature.logRootDeterminant());
        double elbo = law.elbo(density, noise);
        if (elbo > best.map(Candidate::elbo).orElse(Double.NEGATIVE_INFINITY)) {
          best = Optional.of(candidate(law, curvature, elbo));
        }
      }
    }
    return best;
  }

  private static Candidate candidate(
      NormalApproximation law, InverseHessian curvature, double elbo) {
    return new Candidate(
        law,
        elbo,
        at -> {
          double[] gap = Vectors.plus(at, -1, law.mean());
          return -(Vectors.dot(gap, curvature.solve(gap)) + at.length * Math.log(2 * Math.PI)) / 2
              - law.logRootDeterminant();
        });
  }

  /**
   * Moves along the direction to a point that meets Wolfe's conditions, or at least the first.
   * False if none is higher.
   */
  private boolean advance(double[] direction) {
    double slope = Vectors.dot(direction, gradient);
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double length = 1;
    double[] from = x;
    double[] before = gradient;
    double base = value;
    for (int trial = 0; trial < MOST_TRIALS && slope > 0; trial++) {
      double[] there = Vectors.plus(from, length, direction);
      double[] next = new double[there.length];
      double height = density.gradient(there, next);
      if (Double.isFinite(height)
          && height >= base + 1e-4 * length * slope
          && Double.isFinite(Vectors.norm(next))) {
        x = there;
        gradient = next;
        value = height;
        low = length;
        if (Vectors.dot(direction, next) <= 0.9 * slope) {
          break;
        }
      } else {
        high = length;
      }
      length = Double.isInfinite(high) ? 4 * length : low > 0 ? (low + high) / 2 : high / 4;
    }
    if (low > 0) {
      remember(Vectors.plus(x, -1, from), Vectors.plus(before, -1, gradient));
    }
    return low > 0;
  }

  /** The diagonal is updated as by Gilbert and Lemaréchal (1989). */
  private void remember(double[] s, double[] y) {
    double curvature = Vectors.dot(s, y);
    if (!(curvature > 1e-12 * Vectors.norm(s) * Vectors.norm(y))) {
      return;
    }
    double a = 0;
    double c = 0;
    for (int i = 0; i < s.length; i++) {
      a += y[i] * y[i] * diagonal[i];
      c += s[i] * s[i] / diagonal[i];
    }
    double[] next = new double[s.length];
    for (int i = 0; i < s.length; i++) {
      double kept = Math.max(0, 1 - s[i] * s[i] / (c * diagonal[i]));
      double entry = curvature / (a * kept / diagonal[i] + y[i] * y[i]);
      next[i] = entry > 0 && Double.isFinite(entry) ? entry : diagonal[i];
    }
    diagonal = next;
    if (secants.size() == HISTORY) {
      secants.removeFirst();
    }
    secants.add(new InverseHessian.Secant(s, y));
  }
}
