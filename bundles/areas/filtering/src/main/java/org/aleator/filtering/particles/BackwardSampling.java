package org.aleator.filtering.particles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.filtering.Belief;
import org.aleator.api.filtering.Conditional;
import org.aleator.api.filtering.Series;
import org.aleator.api.filtering.StateSmoother;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.api.filtering.Step;
import org.aleator.api.rng.RandomStream;
import org.aleator.filtering.core.SmallMatrices;
import org.aleator.filtering.resampling.MultinomialResampler;
import org.aleator.filtering.resampling.SystematicResampler;
import org.aleator.kernels.Elementary;
import org.aleator.kernels.LogScale;
import org.aleator.kernels.Order;
import org.osgi.service.component.annotations.Component;

/** Filters forwards, and then draws whole paths backwards through the stored particles. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "backward-sampling",
    summary = "Paths drawn backwards through a particle filter's clouds",
    advice = "For any model whose transition has a density",
    literature = "Godsill, Doucet and West (2004)")
public record BackwardSampling(
    ParticleOptions swarm,
    @Option(value = "The number of paths", min = 2, max = 1_000_000) int paths)
    implements StateSmoother {
  /**
   * Up to this many particles, each backward pick is exact; with more, it is so many Metropolis
   * steps (Bunch and Godsill, 2013).
   */
  private static final int EXACT = 256;

  private static final int TRIES = 16;

  /** The defaults. */
  public BackwardSampling() {
    this(new ParticleOptions(), 2000);
  }

  /** A step's particles, and the position of each one's parent. */
  private record Layer(ParticleCloud cloud, int[] parents) {}

  @Override
  public Smoothed smooth(StateSpaceModel model, Series series, double[] probabilities, Run run) {
    int n = model.states().size();
    ParticleCloud.requireRoom((double) series.length() * swarm.particles() * (n + 2));
    int[][] parents = new int[series.length()][];
    ParticleRecursion filter =
        new ParticleRecursion("particle", swarm, model, run) {
          @Override
          void select(Step step, double[] y, int[] present) {
            parents[(int) step.time() - 1] =
                cloud.ess() < swarm.threshold() * count
                    ? resample()
                    : IntStream.range(0, count).toArray();
          }
        };
    List<Layer> layers = new ArrayList<>();
    for (int t = 0; t < series.length(); t++) {
      filter.step(series.observations().row(t), series.inputs().row(t));
      double[][][] x =
          Arrays.stream(filter.cloud.x())
              .map(block -> Arrays.stream(block).map(double[]::clone).toArray(double[][]::new))
              .toArray(double[][][]::new);
      layers.add(
          new Layer(
              new ParticleCloud(x, filter.cloud.weights().clone()),
              t == 0 ? new int[0] : parents[t]));
    }
    Belief[] states = new Belief[series.length()];
    int[] picked =
        new MultinomialResampler().resample(filter.cloud.weights(), paths, run.stream(), run);
    for (int t = states.length - 1; t >= 0; t--) {
      ParticleCloud sample = ParticleCloud.of(n, paths);
      for (int b = 0; b < sample.x().length; b++) {
        layers
            .get(t)
            .cloud()
            .gather(picked, b * ParticleCloud.BLOCK, sample.x()[b], sample.size(b));
      }
      states[t] = sample.belief(t + 1L, sample.ess(), probabilities, run);
      if (t > 0) {
        picked =
            back(
                model.transition(),
                new Step(t + 1L, series.inputs().row(t)),
                layers.get(t - 1).cloud(),
                layers.get(t),
                picked,
                run);
      }
    }
    return new Smoothed(List.of(states), filter.loglik());
  }

  /**
   * For each path, an earlier particle picked by its weight times its density of leading to the
   * path.
   */
  private int[] back(
      Conditional transition,
      Step step,
      ParticleCloud earlier,
      Layer later,
      int[] picked,
      Run run) {
    double[][] next = new double[earlier.dimension()][paths];
    later.cloud().gather(picked, 0, next, paths);
    if (swarm.particles() <= EXACT) {
      return IntStream.range(0, paths)
          .map(i -> exact(transition, step, earlier, SmallMatrices.point(next, i), run))
          .toArray();
    }
    int[] current = Arrays.stream(picked).map(i -> later.parents()[i]).toArray();
    double[][] from = new double[next.length][paths];
    double[] held = new double[paths];
    double[] offered = new double[paths];
    earlier.gather(current, 0, from, paths);
    transition.logDensity(step, from, next, held, paths);
    RandomStream stream = run.stream();
    int[] pool = new MultinomialResampler().resample(earlier.weights(), paths * TRIES, stream, run);
    Order.shuffle(pool, stream);
    for (int k = 0; k < TRIES; k++) {
      run.checkpoint();
      earlier.gather(pool, k * paths, from, paths);
      transition.logDensity(step, from, next, offered, paths);
      for (int i = 0; i < paths; i++) {
        if (Elementary.log(stream.uniform()) < offered[i] - held[i]) {
          current[i] = pool[k * paths + i];
          held[i] = offered[i];
        }
      }
    }
    return current;
  }

  private static int exact(
      Conditional transition, Step step, ParticleCloud earlier, double[] next, Run run) {
    run.checkpoint();
    double[] weights = new double[earlier.size(0)];
    transition.logDensity(
        step, earlier.x()[0], SmallMatrices.repeat(next, weights.length), weights, weights.length);
    LogScale.toWeights(weights);
    Arrays.setAll(weights, i -> earlier.weights()[i] * weights[i]);
    return new SystematicResampler().resample(weights, 1, run.stream(), run)[0];
  }
}
