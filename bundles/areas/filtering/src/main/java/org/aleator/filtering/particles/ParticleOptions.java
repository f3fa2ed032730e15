package org.aleator.filtering.particles;

import java.util.Optional;
import org.aleator.api.Option;
import org.aleator.api.filtering.Resampler;

/** The options of the particle filters that resample. */
public record ParticleOptions(
    @Option(value = "The number of particles", min = 2, max = 100_000_000) int particles,
    @Option("How to resample") Optional<Resampler> resample,
    @Option(value = "Resample when the ESS is under this share of the particles", min = 0, max = 1)
        double threshold) {
  /** The defaults. */
  public ParticleOptions() {
    this(10_000, Optional.empty(), 0.5);
  }
}
