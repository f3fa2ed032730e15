package org.aleator.mcmc.hamiltonian;

import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.mcmc.Metric;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.mcmc.TunableChain;
import org.aleator.api.rng.RandomStream;

/**
 * What the Hamiltonian chains share: the state, the leapfrog and the first guess of a step size.
 */
abstract class HamiltonianChain implements TunableChain {
  /** A rise in energy beyond this is a divergence. */
  static final double RUNAWAY = 1000;

  private static final int MOST_DOUBLINGS = 100;

  final int n;
  final PhasePoint current;
  double stepSize = 1;
  double acceptance;
  boolean divergent;

  private final MultivariateFunction density;
  private Metric metric;
  private boolean inside;

  HamiltonianChain(TargetDensity target, double[] start) {
    this.n = start.length;
    this.density = target.logDensity();
    this.current = new PhasePoint(n);
    this.metric = Metric.unit(n);
    moveTo(start);
    for (int i = 0; i < n; i++) {
      if (!Double.isFinite(current.gradient[i])) {
        throw new InputException(
            "The derivative of the log density by "
                + target.coordinates().get(i)
                + " is "
                + current.gradient[i]
                + " at the start. Give another --start, or use a method without gradients, such as slice.");
      }
    }
  }

  /** Gives the current point a fresh momentum, and returns its energy. */
  final double kick(RandomStream stream) {
    stream.normals(current.momentum, n);
    return current.energy();
  }

  final void leapfrog(PhasePoint at, double step) {
    metric.addTransposedProduct(step / 2, at.gradient, at.momentum);
    metric.addProduct(step, at.momentum, at.x);
    at.logDensity = density.gradient(at.x, at.gradient);
    inside = Double.isFinite(at.logDensity);
    metric.addTransposedProduct(step / 2, at.gradient, at.momentum);
  }

  /** Doubles or halves it until one leapfrog's chance of acceptance crosses 0.8. */
  @Override
  public final double guessStepSize(double from, Metric given, Run run) {
    metric = given;
    PhasePoint trial = new PhasePoint(n);
    double step = from;
    boolean growing = false;
    for (int i = 0; i < MOST_DOUBLINGS; i++) {
      double energy = kick(run.stream());
      trial.copy(current);
      leapfrog(trial, step);
      boolean easy = energy - trial.energy() > Math.log(0.8);
      if (i > 0 && easy != growing) {
        break;
      }
      growing = easy;
      step *= easy ? 2 : 0.5;
    }
    return step;
  }

  @Override
  public final void tune(double size, Metric given) {
    stepSize = size;
    metric = given;
  }

  @Override
  public final double acceptance() {
    return acceptance;
  }

  /**
   * A step over the edge of the support does not count, since a smaller one would only take longer
   * to get there.
   */
  @Override
  public final boolean diverged() {
    return divergent && inside;
  }

  @Override
  public final Optional<double[]> gradient() {
    return Optional.of(current.gradient);
  }

  @Override
  public final double[] position() {
    return current.x;
  }

  @Override
  public final double logDensity() {
    return current.logDensity;
  }

  @Override
  public final void moveTo(double[] x) {
    System.arraycopy(x, 0, current.x, 0, n);
    current.logDensity = density.gradient(current.x, current.gradient);
  }
}
