package org.aleator.filtering.particles;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.filtering.NormalLaw;
import org.aleator.api.filtering.OnlineFilter;
import org.aleator.api.filtering.StateFilter;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.api.filtering.Step;
import org.aleator.kernels.Elementary;
import org.aleator.kernels.Vectors;
import org.osgi.service.component.annotations.Component;

/** Resamples by how well each particle's predicted successor explains the next observation. */
@Component
@Algorithm(
    name = "auxiliary",
    summary = "Resamples with a look at the next observation",
    advice = "For a transition with little noise beside the observation's",
    literature = "Pitt and Shephard (1999)")
public record AuxiliaryFilter(ParticleOptions swarm) implements StateFilter {
  /** This share of the picks ignores the look ahead, which bounds the weights when it misleads. */
  private static final double DEFENCE = 0.1;

  /** The defaults. */
  public AuxiliaryFilter() {
    this(new ParticleOptions());
  }

  @Override
  public OnlineFilter start(StateSpaceModel model, Run run) {
    return new LookAhead(swarm, model, run);
  }

  private static final class LookAhead extends ParticleRecursion {
    LookAhead(ParticleOptions swarm, StateSpaceModel model, Run run) {
      super("auxiliary", swarm, model, run);
    }

    @Override
    void select(Step step, double[] y, int[] present) {
      if (present.length == 0) {
        super.select(step, y, present);
        return;
      }
      double[] promise = new double[count];
      run.parallel(
          blocks,
          b -> {
            double[][] guess = new double[cloud.dimension()][cloud.size(b)];
            if (model.transition() instanceof NormalLaw law) {
              law.transform(step, cloud.x()[b], guess, guess, cloud.size(b));
            } else {
              model.transition().draw(step, cloud.x()[b], streams[b], guess, cloud.size(b));
            }
            System.arraycopy(
                likelihood(step, guess), 0, promise, b * ParticleCloud.BLOCK, cloud.size(b));
          });
      double top = Arrays.stream(promise).filter(Double::isFinite).max().orElse(0);
      Arrays.setAll(
          promise, i -> Double.isFinite(promise[i]) ? promise[i] - top : Double.NEGATIVE_INFINITY);
      Elementary.exp(promise, 0, promise, 0, count);
      double[] weights = cloud.weights();
      double mean = Vectors.dot(promise, weights);
      // The factors average 1 under the weights, so dividing by them keeps the likelihood unbiased.
      Arrays.setAll(promise, i -> mean > 1e-300 ? DEFENCE + (1 - DEFENCE) * promise[i] / mean : 1);
      double[] tilted = new double[count];
      Arrays.setAll(tilted, i -> weights[i] * promise[i]);
      if (1 / Vectors.dot(tilted, tilted) < swarm.threshold() * count) {
        System.arraycopy(tilted, 0, weights, 0, count);
        int[] ancestors = resample();
        Elementary.log(promise, 0, promise, 0, count);
        run.parallel(
            blocks,
            b ->
                Arrays.setAll(
                    logWeights[b], i -> -promise[ancestors[b * ParticleCloud.BLOCK + i]]));
      }
    }
  }
}
