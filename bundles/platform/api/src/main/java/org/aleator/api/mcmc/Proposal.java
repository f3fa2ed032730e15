package org.aleator.api.mcmc;

import org.aleator.api.rng.RandomStream;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The law of a candidate, given the current point. Java passes one as the option {@code proposal}.
 */
@ConsumerType
public interface Proposal {
  /** Draws the candidate, whose array starts as a copy of the current point. */
  void draw(double[] current, double[] candidate, RandomStream stream);

  /** The log density, or mass, of proposing the candidate from the current point. */
  double logDensity(double[] current, double[] candidate);
}
