package org.aleator.filtering.particles;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.filtering.Belief;
import org.aleator.api.filtering.BreakdownException;
import org.aleator.api.filtering.Resampler;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.api.filtering.Step;
import org.aleator.api.rng.RandomStream;
import org.aleator.filtering.core.ArrayPool;
import org.aleator.filtering.core.FilterRecursion;
import org.aleator.filtering.core.FilterStreams;
import org.aleator.kernels.Elementary;
import org.aleator.kernels.Vectors;

/**
 * The loop of the particle filters: select, propagate, weigh. As it stands it is the bootstrap
 * filter.
 */
class ParticleRecursion extends FilterRecursion {
  final int count;
  final int blocks;
  final ParticleOptions swarm;

  /** One for each block, and a last one for the resampler. */
  final RandomStream[] streams;

  /**
   * The logarithms of the weights, by block, less {@link #logTotal}. They outlast a weight's
   * underflow.
   */
  final double[][] logWeights;

  ParticleCloud cloud;

  /** The particles of the step before, in line with their successors. */
  ParticleCloud previous;

  double logTotal;
  private final Resampler resampler;
  private final ArrayPool scratch = new ArrayPool();

  /** The step's observation, once for each particle of a block. */
  private final double[][] seen;

  /** That of the cloud's weights, which takes a pass over them to find. */
  private double ess;

  private boolean warned;

  ParticleRecursion(String name, ParticleOptions swarm, StateSpaceModel model, Run run) {
    super(name + "/" + swarm.particles(), model, run);
    this.swarm = swarm;
    count = swarm.particles();
    cloud = ParticleCloud.of(model.states().size(), count);
    previous =
        new ParticleCloud(ParticleCloud.of(model.states().size(), count).x(), cloud.weights());
    blocks = cloud.x().length;
    logWeights =
        Arrays.stream(cloud.x()).map(block -> new double[block[0].length]).toArray(double[][]::new);
    logTotal = Math.log(count);
    seen = new double[model.observed().size()][cloud.size(0)];
    streams = FilterStreams.split(blocks + 1, run);
    resampler = swarm.resample().orElseGet(() -> run.use(Resampler.class));
  }

  @Override
  protected double advance(Step step, double[] y, int[] present) {
    for (int j = 0; j < y.length; j++) {
      Arrays.fill(seen[j], y[j]);
    }
    if (step.time() > 1) {
      select(step, y, present);
    }
    swap();
    double before = logTotal;
    normalise(
        step,
        b -> {
          if (present.length == 0) {
            model
                .dynamics(step)
                .draw(step, given(step, b), streams[b], cloud.x()[b], cloud.size(b));
          } else {
            propagate(step, y, b);
            double[] terms = scratch.take(cloud.size(b));
            model.observation().logDensity(step, cloud.x()[b], seen, terms, cloud.size(b));
            Vectors.axpy(1, terms, 0, logWeights[b], 0, cloud.size(b));
            scratch.give(terms);
          }
        });
    if (!warned && ess < Math.max(Math.min(10, 0.1 * count), 0.01 * count)) {
      warned = true;
      run.warn(
          String.format(
              Locale.ROOT,
              "Low ESS: at time step %d the effective sample size fell to %.1f of %d particles, so the estimates may be poor. Use more particles, or --method guided.",
              step.time(),
              ess,
              count));
    }
    return logTotal - before;
  }

  /** Decides which particles go on to the step. */
  void select(Step step, double[] y, int[] present) {
    if (isDue()) {
      resample();
    }
  }

  /** Whether the weights are uneven enough to resample. */
  final boolean isDue() {
    return ess < swarm.threshold() * count;
  }

  /** Draws the block's particles for a step with an observation. */
  void propagate(Step step, double[] y, int block) {
    model
        .dynamics(step)
        .draw(step, given(step, block), streams[block], cloud.x()[block], cloud.size(block));
  }

  final double[][] given(Step step, int block) {
    return step.time() == 1 ? new double[0][] : previous.x()[block];
  }

  final double[] likelihood(Step step, double[][] x) {
    double[] out = new double[x[0].length];
    model.observation().logDensity(step, x, seen, out, out.length);
    return out;
  }

  final void swap() {
    ParticleCloud spare = previous;
    previous = cloud;
    cloud = spare;
  }

  /** Replaces the particles by equally weighted ones, and returns their ancestors. */
  final int[] resample() {
    int[] ancestors = resampler.resample(cloud.weights(), count, streams[blocks], run);
    swap();
    run.parallel(
        blocks,
        b -> {
          previous.gather(ancestors, b * ParticleCloud.BLOCK, cloud.x()[b], cloud.size(b));
          Arrays.fill(logWeights[b], 0);
          Arrays.fill(
              cloud.weights(), b * ParticleCloud.BLOCK, b * ParticleCloud.BLOCK + cloud.size(b), 1);
        });
    logTotal = Math.log(count);
    ess = cloud.rescale(b -> 1.0 / count, run);
    return ancestors;
  }

  /** Does the work on each block, and then makes the weights from their logarithms. */
  final void normalise(Step step, IntConsumer work) {
    double[] weights = cloud.weights();
    double[] tops = new double[blocks];
    double[] sums = new double[blocks];
    run.parallel(
        blocks,
        b -> {
          work.accept(b);
          double[] logs = logWeights[b];
          double top = Math.max(-Double.MAX_VALUE, Vectors.max(logs, logs.length));
          double[] shifted = scratch.take(logs.length);
          for (int i = 0; i < logs.length; i++) {
            shifted[i] = logs[i] - top;
          }
          Elementary.exp(shifted, 0, weights, b * ParticleCloud.BLOCK, logs.length);
          scratch.give(shifted);
          tops[b] = top;
          sums[b] = Vectors.sum(weights, b * ParticleCloud.BLOCK, logs.length);
        });
    double top = Arrays.stream(tops).max().orElseThrow();
    double total =
        IntStream.range(0, blocks).mapToDouble(b -> sums[b] * Elementary.exp(tops[b] - top)).sum();
    if (!(total > 0)) {
      throw new BreakdownException(
          step.time(),
          total == 0
              ? "every particle has weight zero: none can explain the observation. Check it, or use more particles or heavier tails."
              : "a particle's weight is NaN: the model is undefined at its state.");
    }
    ess = cloud.rescale(b -> Elementary.exp(tops[b] - top) / total, run);
    logTotal = top + Math.log(total);
  }

  @Override
  public final Belief state(double... probabilities) {
    return cloud.belief(now().time(), ess, probabilities, run);
  }

  @Override
  public final Belief observation(double... probabilities) {
    return cloud.observe(model, now(), probabilities, run);
  }

  @Override
  protected final RandomStream[] streams() {
    return streams;
  }

  @Override
  protected final double[] numbers() {
    DoubleBuffer out = DoubleBuffer.allocate(1 + count * (2 + cloud.dimension())).put(logTotal);
    arrays().forEach(out::put);
    return out.array();
  }

  @Override
  protected final void load(DoubleBuffer numbers) {
    logTotal = numbers.get();
    arrays().forEach(numbers::get);
    ess = cloud.ess();
  }

  private List<double[]> arrays() {
    List<double[]> all = new ArrayList<>(List.of(logWeights));
    all.add(cloud.weights());
    Arrays.stream(cloud.x()).flatMap(Arrays::stream).forEach(all::add);
    return all;
  }
}
