package org.aleator.filtering.particles;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.filtering.OnlineFilter;
import org.aleator.api.filtering.StateFilter;
import org.aleator.api.filtering.StateSpaceModel;
import org.osgi.service.component.annotations.Component;

/** Sequential importance sampling: the bootstrap filter without its resampling. */
@Component
@Algorithm(
    name = "sis",
    summary = "Particles that are weighed and never resampled",
    advice = "For study, or a few steps",
    literature = "Handschin and Mayne (1969)",
    caution = "Without resampling, the weight gathers on one particle as the steps go by.")
public record Sis(
    @Option(value = "The number of particles", min = 2, max = 100_000_000) int particles)
    implements StateFilter {
  /** The defaults. */
  public Sis() {
    this(new ParticleOptions().particles());
  }

  @Override
  public OnlineFilter start(StateSpaceModel model, Run run) {
    return new ParticleRecursion(
        "sis", new ParticleOptions(particles, Optional.empty(), 0), model, run);
  }
}
