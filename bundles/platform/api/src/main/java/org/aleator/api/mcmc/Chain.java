package org.aleator.api.mcmc;

import java.util.List;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** The state of a {@link Kernel} on a target: where it is, and how it is tuned. For one thread. */
@ConsumerType
public interface Chain {
  /** The current point. This is the chain's own array: only read it, before the next step. */
  double[] position();

  /**
   * The log density there. A Metropolis chain keeps it and never works it out again, so the target
   * may be an unbiased estimate.
   */
  double logDensity();

  /** Makes one transition, with the run's stream. */
  void step(Run run);

  /**
   * Makes transition number {@code iteration}, from 0, of a warm-up of this length, and may tune
   * itself on it.
   */
  default void warmUp(int iteration, int length, Run run) {
    step(run);
  }

  /**
   * Goes to a copy of the point and keeps its tuning. The log density is worked out afresh, since
   * it may have changed.
   */
  void moveTo(double[] x);

  /** The names of its {@link #statistics}, as CmdStan has them: {@code accept_stat__} and so on. */
  default List<String> statisticNames() {
    return List.of();
  }

  /** Fills in what it has to say about its last transition. */
  default void statistics(double[] out) {}
}
