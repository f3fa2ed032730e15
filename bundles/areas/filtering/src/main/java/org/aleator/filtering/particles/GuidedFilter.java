package org.aleator.filtering.particles;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.filtering.OnlineFilter;
import org.aleator.api.filtering.ParticleProposal;
import org.aleator.api.filtering.StateFilter;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.api.filtering.Step;
import org.aleator.filtering.core.SmallMatrices;
import org.osgi.service.component.annotations.Component;

/** Draws particles from a proposal that has seen the observation. */
@Component
@Algorithm(
    name = "guided",
    summary = "Particles from a proposal that sees the observation",
    advice = "For precise observations or outliers",
    literature = "Doucet, Godsill and Andrieu (2000)")
public record GuidedFilter(
    ParticleOptions swarm,
    @Option("What proposes the particles") Optional<ParticleProposal> proposal)
    implements StateFilter {
  /** The defaults. */
  public GuidedFilter() {
    this(new ParticleOptions(), Optional.empty());
  }

  @Override
  public OnlineFilter start(StateSpaceModel model, Run run) {
    ParticleProposal.Guide guide =
        proposal.orElseGet(() -> run.use(ParticleProposal.class)).prepare(model, run);
    return new ParticleRecursion("guided", swarm, model, run) {
      @Override
      void propagate(Step step, double[] y, int block) {
        SmallMatrices.add(
            logWeights[block],
            1,
            guide.propose(
                step, given(step, block), y, streams[block], cloud.x()[block], cloud.size(block)));
      }
    };
  }
}
