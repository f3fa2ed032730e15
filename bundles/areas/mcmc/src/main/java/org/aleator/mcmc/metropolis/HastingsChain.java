package org.aleator.mcmc.metropolis;

import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Proposal;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.rng.RandomStream;

/** A chain with the user's proposal. */
final class HastingsChain extends MetropolisChain {
  private static final int MOST_TRIES = 1000;

  private final Proposal proposal;

  HastingsChain(TargetDensity target, double[] start, Proposal proposal, Run run) {
    super(target, start);
    this.proposal = proposal;
    enter(start, run);
  }

  /**
   * A chain never leaves a point that cannot be proposed, such as a fraction under a discrete law.
   * So it starts from a candidate.
   */
  private void enter(double[] start, Run run) {
    for (int i = 0; i < MOST_TRIES; i++) {
      double[] candidate = start.clone();
      proposal.draw(start, candidate, run.stream());
      if (proposal.logDensity(candidate, start) > Double.NEGATIVE_INFINITY) {
        moveTo(start);
        return;
      }
      moveTo(candidate);
      if (Double.isFinite(logDensity())) {
        return;
      }
    }
    throw new InputException(
        "None of "
            + MOST_TRIES
            + " proposals from the start lies in the target's support and can lead back. Check --proposal and --start.");
  }

  @Override
  double propose(double[] current, double[] copy, RandomStream stream) {
    proposal.draw(current, copy, stream);
    return proposal.logDensity(copy, current) - proposal.logDensity(current, copy);
  }
}
