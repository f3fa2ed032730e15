package org.aleator.filtering.particles;

import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.filtering.OnlineFilter;
import org.aleator.api.filtering.StateFilter;
import org.aleator.api.filtering.StateSpaceModel;
import org.osgi.service.component.annotations.Component;

/** The bootstrap filter. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "particle",
    summary = "Particles from the transition, weighed and resampled",
    advice = "The default for any model that is not linear Gaussian",
    literature = "Gordon, Salmond and Smith (1993)")
public record BootstrapFilter(ParticleOptions swarm) implements StateFilter {
  /** The defaults. */
  public BootstrapFilter() {
    this(new ParticleOptions());
  }

  @Override
  public OnlineFilter start(StateSpaceModel model, Run run) {
    return new ParticleRecursion("particle", swarm, model, run);
  }
}
