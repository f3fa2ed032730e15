package org.aleator.api.mcmc;

import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A Markov transition that leaves its target invariant: a {@code --method} of {@code mcmc:sample}.
 * A new sampling method implements this, and the {@link Sampler} runs its chains.
 */
@ConsumerType
@Kind(name = "mcmc-kernel", summary = "Moves a Markov chain on a log density", byDefault = "nuts")
public interface Kernel {
  /**
   * A chain at a copy of the start, where the log density is finite.
   *
   * @throws InputException if the kernel does not suit the target
   */
  Chain init(TargetDensity target, double[] start, Run run);
}
