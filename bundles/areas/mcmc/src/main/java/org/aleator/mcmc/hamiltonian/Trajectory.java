package org.aleator.mcmc.hamiltonian;

import java.util.List;
import org.aleator.api.Run;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.rng.RandomStream;

/**
 * A fixed number of leapfrogs from a fresh momentum. One leapfrog is a Langevin step, x + h^2/2
 * gradient + h Z.
 */
final class Trajectory extends HamiltonianChain {
  private final int steps;
  private final double jitter;
  private final boolean corrected;
  private final PhasePoint end;

  Trajectory(TargetDensity target, double[] start, int steps, double jitter, boolean corrected) {
    super(target, start);
    this.steps = steps;
    this.jitter = jitter;
    this.corrected = corrected;
    this.end = new PhasePoint(n);
  }

  @Override
  public void step(Run run) {
    RandomStream stream = run.stream();
    double energy = kick(stream);
    double step = stepSize * (1 + jitter * (2 * stream.uniform() - 1));
    end.copy(current);
    for (int i = 0; i < steps && Double.isFinite(end.logDensity); i++) {
      run.checkpoint();
      leapfrog(end, step);
    }
    double rise = end.energy() - energy;
    divergent = rise > RUNAWAY;
    acceptance = Math.min(1, Math.exp(-rise));
    if (corrected ? stream.uniform() < acceptance : Double.isFinite(rise)) {
      current.copy(end);
    }
  }

  @Override
  public List<String> statisticNames() {
    List<String> names = List.of("stepsize__", "accept_stat__", "divergent__");
    return names.subList(0, !corrected ? 1 : steps == 1 ? 2 : 3);
  }

  @Override
  public void statistics(double[] out) {
    System.arraycopy(new double[] {stepSize, acceptance, divergent ? 1 : 0}, 0, out, 0, out.length);
  }
}
