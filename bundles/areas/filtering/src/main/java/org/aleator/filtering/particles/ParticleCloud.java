package org.aleator.filtering.particles;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.filtering.Belief;
import org.aleator.api.filtering.BreakdownException;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.api.filtering.Step;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.rng.Generator;
import org.aleator.api.rng.RandomStream;
import org.aleator.filtering.core.SmallMatrices;
import org.aleator.filtering.resampling.SystematicResampler;
import org.aleator.kernels.Digits;
import org.aleator.kernels.Vectors;

/**
 * Weighted points, in blocks whose size is fixed so that the bits do not depend on the threads.
 *
 * @param x coordinate j of point i of block b is at {@code [b][j][i]}
 * @param weights the weights of all the points, which sum to 1
 */
record ParticleCloud(double[][][] x, double[] weights) {
  static final int SHIFT = 12;
  static final int BLOCK = 1 << SHIFT;

  /** Equally weighted points at the origin. */
  static ParticleCloud of(int dimension, int count) {
    requireRoom((double) count * dimension);
    double[] weights = new double[count];
    Arrays.fill(weights, 1.0 / count);
    return new ParticleCloud(
        IntStream.rangeClosed(0, (count - 1) / BLOCK)
            .mapToObj(b -> new double[dimension][Math.min(BLOCK, count - b * BLOCK)])
            .toArray(double[][][]::new),
        weights);
  }

  int dimension() {
    return x[0].length;
  }

  int size(int block) {
    return x[block][0].length;
  }

  /** Copies out the points at count of these positions. */
  void gather(int[] positions, int from, double[][] out, int count) {
    for (int j = 0; j < out.length; j++) {
      double[] column = out[j];
      for (int i = 0; i < count; i++) {
        int position = positions[from + i];
        column[i] = x[position >> SHIFT][j][position & (BLOCK - 1)];
      }
    }
  }

  /** So many points, evenly spaced in the cumulative weight. */
  double[][] spaced(int count, Run run) {
    double[][] points = new double[dimension()][count];
    gather(
        new SystematicResampler().resample(weights, count, () -> Long.MIN_VALUE, run),
        0,
        points,
        count);
    return points;
  }

  /**
   * An observation of these states. Its stream is fixed by the step, so that asking leaves the
   * filter as it was.
   */
  Belief observe(StateSpaceModel model, Step step, double[] probabilities, Run run) {
    ParticleCloud seen = of(model.observed().size(), Math.max(weights.length, 4 * BLOCK));
    ParticleCloud states =
        new ParticleCloud(new double[][][] {spaced(seen.weights.length, run)}, seen.weights);
    RandomStream stream = run.use(Generator.class).stream(step.time());
    for (int b = 0; b < seen.x.length; b++) {
      int from = b * BLOCK;
      int count = seen.size(b);
      double[][] given =
          Arrays.stream(states.x[0])
              .map(column -> Arrays.copyOfRange(column, from, from + count))
              .toArray(double[][]::new);
      model.observation().draw(step, given, stream, seen.x[b], count);
    }
    return seen.belief(step.time(), seen.ess(), probabilities, run);
  }

  /** The effective sample size. */
  double ess() {
    return 1 / Vectors.sum(IntStream.range(0, x.length).mapToDouble(this::squares).toArray());
  }

  private double squares(int block) {
    return Vectors.dot(weights, block * BLOCK, weights, block * BLOCK, size(block));
  }

  /** Multiplies each block's weights by a factor, and returns the new {@link #ess}. */
  double rescale(IntToDoubleFunction factors, Run run) {
    double[] squares = new double[x.length];
    run.parallel(
        x.length,
        b -> {
          Vectors.scale(factors.applyAsDouble(b), weights, b * BLOCK, size(b));
          squares[b] = squares(b);
        });
    return 1 / Vectors.sum(squares);
  }

  /** The weighted mean and covariance. */
  ParticleMoments spread(Run run) {
    ParticleMoments[] parts = new ParticleMoments[x.length];
    run.parallel(x.length, b -> parts[b] = ParticleMoments.of(x[b], weights, b * BLOCK));
    return ParticleMoments.pooled(parts);
  }

  Belief belief(long time, double ess, double[] probabilities, Run run) {
    ParticleMoments spread = spread(run);
    double[] mean = spread.mean();
    double[] covariance = spread.products();
    if (!SmallMatrices.isFinite(covariance)) {
      throw new BreakdownException(
          time, "a particle is NaN or infinite: the model is undefined there, or explodes.");
    }
    int n = mean.length;
    double[] mode = new double[n];
    double[][] quantiles = new double[n][];
    for (int j = 0; j < n; j++) {
      WeightedHistogram histogram =
          WeightedHistogram.of(
              this, j, mean[j], Math.sqrt(Math.max(0, covariance[j * n + j])), probabilities, run);
      mode[j] = histogram.mode(ess);
      quantiles[j] = Arrays.stream(probabilities).map(histogram::quantile).toArray();
    }
    return new Belief(mean, Matrix.wrap(n, n, covariance), mode, quantiles, ess);
  }

  /** Refuses to hold more numbers than the memory has room for. */
  static void requireRoom(double numbers) {
    if (8 * numbers > Runtime.getRuntime().maxMemory()) {
      throw new InputException(
          "The particles would take "
              + Digits.brief(8e-9 * numbers)
              + " GB, which does not fit in memory. Lower --particles.");
    }
  }
}
