package org.aleator.filtering.particles;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.filtering.BreakdownException;
import org.aleator.api.filtering.OnlineFilter;
import org.aleator.api.filtering.StateFilter;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.api.filtering.Step;
import org.aleator.kernels.Elementary;
import org.osgi.service.component.annotations.Component;

/**
 * Accepts successors with a chance in proportion to the observation's density. A bootstrap step
 * gives the likelihood and the bound. A successor whose density exceeds the bound carries the
 * excess as its weight, so the law is right.
 */
@Component
@Algorithm(
    name = "rejection",
    summary = "Independent particles by accepting and rejecting",
    advice = "For vague observations; outliers make it slow",
    literature = "Hürzeler and Künsch (1998)")
public record RejectionFilter(
    @Option(value = "The number of particles", min = 2, max = 100_000_000) int particles)
    implements StateFilter {
  /**
   * The bound is at most this many times the mean density, which limits the tries for each
   * particle.
   */
  private static final double MOST_TRIES = 100;

  private static final int MOST_ROUNDS = 100_000;

  /** The defaults. */
  public RejectionFilter() {
    this(new ParticleOptions().particles());
  }

  @Override
  public OnlineFilter start(StateSpaceModel model, Run run) {
    return new Accepting(new ParticleOptions(particles, Optional.empty(), 1), model, run);
  }

  private static final class Accepting extends ParticleRecursion {
    Accepting(ParticleOptions swarm, StateSpaceModel model, Run run) {
      super("rejection", swarm, model, run);
    }

    @Override
    void select(Step step, double[] y, int[] present) {
      resample();
    }

    @Override
    protected double advance(Step step, double[] y, int[] present) {
      double term = super.advance(step, y, present);
      if (present.length > 0) {
        double bound =
            Math.min(
                term + Math.log(MOST_TRIES),
                Arrays.stream(logWeights).flatMapToDouble(Arrays::stream).max().orElseThrow());
        normalise(step, b -> fill(step, b, bound));
      }
      return term;
    }

    private void fill(Step step, int block, double bound) {
      int size = cloud.size(block);
      int[] ancestors = new int[size];
      double[] logUniform = new double[size];
      double[][] from = new double[given(step, block).length][size];
      double[][] tried = new double[cloud.dimension()][size];
      for (int round = 0, filled = 0; filled < size; round++) {
        run.checkpoint();
        if (round == MOST_ROUNDS) {
          throw new BreakdownException(
              step.time(), "almost every particle is rejected. Use --method particle.");
        }
        streams[block].indices(ancestors, size, count);
        previous.gather(ancestors, 0, from, size);
        model.dynamics(step).draw(step, from, streams[block], tried, size);
        double[] density = likelihood(step, tried);
        streams[block].uniforms(logUniform, size);
        Elementary.log(logUniform, 0, logUniform, 0, size);
        for (int i = 0; i < size && filled < size; i++) {
          if (Double.isNaN(density[i]) || logUniform[i] < density[i] - bound) {
            for (int j = 0; j < tried.length; j++) {
              cloud.x()[block][j][filled] = tried[j][i];
            }
            logWeights[block][filled++] = Math.max(0, density[i] - bound);
          }
        }
      }
    }
  }
}
