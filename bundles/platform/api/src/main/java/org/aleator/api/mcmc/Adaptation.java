package org.aleator.api.mcmc;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Gives a chain a warm-up that tunes it. A kernel reaches it by {@link WarmUpOptions#adapt}. */
@ConsumerType
@Kind(
    name = "mcmc-adaptation",
    summary = "Tunes a chain's step size and metric in warm-up",
    byDefault = "windows")
public interface Adaptation {
  /** A chain that moves as the given one does, and tunes it in {@link Chain#warmUp} alone. */
  Chain adapt(TunableChain chain, WarmUpOptions options, Run run);
}
