package org.aleator.filtering.particles;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.filtering.OnlineFilter;
import org.aleator.api.filtering.StateFilter;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.api.filtering.Step;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.mcmc.Chain;
import org.aleator.api.mcmc.Kernel;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.filtering.core.FilterStreams;
import org.aleator.filtering.core.SmallMatrices;
import org.osgi.service.component.annotations.Component;

/**
 * After resampling, parts the copies with a Markov kernel on the law of each state given its
 * ancestor and the observation.
 */
@Component
@Algorithm(
    name = "resample-move",
    summary = "Resamples, then moves each particle with an MCMC kernel",
    advice = "When resampling leaves few distinct particles; for continuous states",
    literature = "Gilks and Berzuini (2001)")
public record ResampleMove(
    ParticleOptions swarm,
    @Option("The name of the MCMC kernel that moves the particles") String move,
    @Option(value = "Its transitions for each particle", min = 1, max = 1000) int moves)
    implements StateFilter {
  /** The defaults. */
  public ResampleMove() {
    this(new ParticleOptions(), "random-walk", 1);
  }

  @Override
  public OnlineFilter start(StateSpaceModel model, Run run) {
    Kernel kernel = run.use(Kernel.class, move);
    return new ParticleRecursion("resample-move", swarm, model, run) {
      @Override
      void select(Step step, double[] y, int[] present) {
        // The last step ended with its resampling.
      }

      @Override
      protected double advance(Step step, double[] y, int[] present) {
        double term = super.advance(step, y, present);
        if (isDue()) {
          ParticleCloud parents = ParticleCloud.of(cloud.dimension(), count);
          // Weight that has gathered on one particle shows no spread, just when moves are needed
          // most. That of the unweighted particles then takes over.
          double[] variances =
              SmallMatrices.add(
                  variances(cloud, run),
                  Math.pow(cloud.ess(), -2),
                  variances(new ParticleCloud(cloud.x(), parents.weights()), run));
          for (int b = 0; b < blocks; b++) {
            parents.x()[b] =
                Arrays.stream(previous.x()[b]).map(double[]::clone).toArray(double[][]::new);
          }
          int[] ancestors = resample();
          for (int b = 0; b < blocks; b++) {
            Successor target = new Successor(model, step, y, variances);
            move(
                kernel,
                target,
                parents,
                Arrays.copyOfRange(
                    ancestors, b * ParticleCloud.BLOCK, b * ParticleCloud.BLOCK + cloud.size(b)),
                cloud.x()[b],
                FilterStreams.drawingOn(streams[b], run));
          }
        }
        return term;
      }
    };
  }

  private static double[] variances(ParticleCloud cloud, Run run) {
    int n = cloud.dimension();
    return Matrix.wrap(n, n, cloud.spread(run).products()).diagonal();
  }

  private void move(
      Kernel kernel,
      Successor target,
      ParticleCloud parents,
      int[] ancestors,
      double[][] x,
      Run run) {
    Chain chain = null;
    for (int i = 0; i < ancestors.length; i++) {
      parents.gather(ancestors, i, target.parent, 1);
      double[] u = SmallMatrices.point(x, i);
      Arrays.setAll(u, j -> u[j] / target.scale[j]);
      if (chain == null) {
        run.checkpoint();
        chain = kernel.init(TargetDensity.of(target.model.states(), target), u, run);
      } else {
        chain.moveTo(u);
      }
      double[] start = chain.position().clone();
      for (int k = 0; k < moves; k++) {
        chain.step(run);
      }
      for (int j = 0; j < u.length; j++) {
        x[j][i] += (chain.position()[j] - start[j]) * target.scale[j];
      }
    }
  }

  /**
   * The log density of a state given its parent and the observation, in units of the cloud's
   * spread.
   */
  private static final class Successor implements MultivariateFunction {
    private final StateSpaceModel model;
    private final Step step;
    private final double[][] y;
    private final double[] scale;
    private final double[][] parent;

    Successor(StateSpaceModel model, Step step, double[] y, double[] variances) {
      this.model = model;
      this.step = step;
      this.y = SmallMatrices.repeat(y, 1);
      scale =
          Arrays.stream(variances)
              .map(variance -> variance > 0 ? Math.sqrt(variance) : 1)
              .toArray();
      parent = new double[step.time() == 1 ? 0 : scale.length][1];
    }

    @Override
    public double value(double[] u) {
      double[][] x = new double[u.length][];
      Arrays.setAll(x, j -> new double[] {u[j] * scale[j]});
      double[] prior = new double[1];
      double[] evidence = new double[1];
      model.dynamics(step).logDensity(step, parent, x, prior, 1);
      if (Double.isFinite(prior[0])) {
        model.observation().logDensity(step, x, y, evidence, 1);
      }
      return prior[0] + evidence[0];
    }
  }
}
