package org.aleator.mcmc.hamiltonian;

import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.rng.RandomStream;
import org.aleator.kernels.Elementary;

/**
 * The chain of {@link Nuts}. It keeps a stack with a stretch for each depth, so a transition
 * allocates nothing.
 */
public final class NutsChain extends HamiltonianChain {
  private static final List<String> STATISTICS =
      List.of(
          "accept_stat__",
          "stepsize__",
          "treedepth__",
          "n_leapfrog__",
          "divergent__",
          "energy__",
          "saturated__");

  private final Subtrajectory whole;
  private final Subtrajectory[] spare;
  private final PhasePoint forward;
  private final PhasePoint backward;
  private double firstEnergy;
  private int depth;
  private int leapfrogs;
  private boolean open;

  NutsChain(TargetDensity target, double[] start, int maxDepth) {
    super(target, start);
    whole = new Subtrajectory(n);
    spare =
        IntStream.range(0, maxDepth)
            .mapToObj(i -> new Subtrajectory(n))
            .toArray(Subtrajectory[]::new);
    forward = new PhasePoint(n);
    backward = new PhasePoint(n);
  }

  /** The most doublings of a trajectory. */
  public int maxDepth() {
    return spare.length;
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
      open = build(ahead ? forward : backward, ahead ? stepSize : -stepSize, run);
      if (open) {
        depth++;
        // Favouring the new half carries the chain further, and is still reversible.
        open = whole.extend(spare[0], stream.uniform(), true);
      }
    }
    acceptance /= leapfrogs;
    current.copy(whole.chosen());
  }

  /**
   * Takes 2^depth leapfrogs from the tip, and leaves them at the bottom of the stack. Stretches of
   * one length join as the digits of a binary counter carry. False if they diverge or turn back.
   */
  private boolean build(PhasePoint tip, double step, Run run) {
    int top = -1;
    for (int taken = 1; taken <= 1 << depth; taken++) {
      if (++leapfrogs % 16 == 0) {
        run.checkpoint();
      }
      if (!leap(tip, step, spare[++top])) {
        return false;
      }
      for (int rest = taken; rest % 2 == 0; rest /= 2) {
        top--;
        if (!spare[top].extend(spare[top + 1], run.stream().uniform(), false)) {
          return false;
        }
      }
    }
    return true;
  }

  /** One leapfrog, as a stretch. False if it diverges. */
  private boolean leap(PhasePoint tip, double step, Subtrajectory out) {
    leapfrog(tip, step);
    double fall = firstEnergy - tip.energy();
    acceptance += Elementary.exp(Math.min(0, fall));
    divergent = fall < -RUNAWAY;
    out.begin(tip, fall);
    return !divergent;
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
