package org.aleator.mcmc.hamiltonian;

import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.rng.RandomStream;
import org.aleator.kernels.Elementary;

/**
 * The chain of {@link Nuts}. It keeps a spare stretch for each depth, so a transition allocates
 * nothing.
 */
final class Doubling extends Dynamics {
  private static final List<String> STATISTICS =
      List.of(
          "accept_stat__",
          "stepsize__",
          "treedepth__",
          "n_leapfrog__",
          "divergent__",
          "energy__",
          "saturated__");

  private final Stretch whole;
  private final Stretch[] spare;
  private final Phase forward;
  private final Phase backward;
  private double firstEnergy;
  private int depth;
  private int leapfrogs;
  private boolean open;

  Doubling(TargetDensity target, double[] start, int maxDepth) {
    super(target, start);
    whole = new Stretch(n);
    spare = IntStream.range(0, maxDepth).mapToObj(i -> new Stretch(n)).toArray(Stretch[]::new);
    forward = new Phase(n);
    backward = new Phase(n);
  }

  @Override
  public void step(Run run) {
    RandomStream stream = run.stream();
    firstEnergy = kick(stream);
    forward.copy(current);
    backward.copy(current);
    whole.begin(current, 0);
    acceptance = 0;
    leapfrogs = 0;
    divergent = false;
    depth = 0;
    open = true;
    boolean facingForward = true;
    while (open && depth < spare.length) {
      boolean ahead = stream.uniform() < 0.5;
      if (ahead != facingForward) {
        whole.reverse();
        facingForward = ahead;
      }
      Stretch added = spare[depth];
      open = build(depth, ahead ? forward : backward, ahead ? stepSize : -stepSize, added, run);
      if (open) {
        depth++;
        // Favouring the new half carries the chain further, and is still reversible.
        open = whole.extend(added, stream.uniform(), true);
      }
    }
    acceptance /= leapfrogs;
    current.copy(whole.chosen());
  }

  /** Takes 2^height leapfrogs from the tip. False if they diverge or turn back. */
  private boolean build(int height, Phase tip, double step, Stretch out, Run run) {
    if (height == 0) {
      if (++leapfrogs % 16 == 0) {
        run.checkpoint();
      }
      leapfrog(tip, step);
      double fall = firstEnergy - tip.energy();
      acceptance += fall > 0 ? 1 : Elementary.exp(fall);
      divergent = fall < -RUNAWAY;
      out.begin(tip, fall);
      return !divergent;
    }
    Stretch second = spare[height - 1];
    return build(height - 1, tip, step, out, run)
        && build(height - 1, tip, step, second, run)
        && out.extend(second, run.stream().uniform(), false);
  }

  @Override
  public List<String> statisticNames() {
    return STATISTICS;
  }

  @Override
  public void statistics(double[] out) {
    out[0] = acceptance;
    out[1] = stepSize;
    out[2] = depth;
    out[3] = leapfrogs;
    out[4] = divergent ? 1 : 0;
    out[5] = current.energy();
    out[6] = open ? 1 : 0;
  }
}
