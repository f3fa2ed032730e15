package org.aleator.montecarlo.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.aleator.api.InputException;
import org.aleator.api.montecarlo.Simulation;
import org.aleator.api.rng.RandomStream;

/**
 * The working space for many runs of a simulation at once. Variable j of run i is {@code
 * x()[j][i]}.
 */
public final class Batch {
  /** The usual capacity, small enough for the nearest cache. */
  public static final int SIZE = 1 << 10;

  private static final int MOST_COORDINATES = 20_000;

  private final double[][] x;
  private final double[] logWeight;
  private final boolean replayed;
  private final List<double[]> coordinates = new ArrayList<>();
  private final RandomStream random;
  private RandomStream stream;
  private int count;

  /**
   * For so many variables and runs. If replayed, all Java simulations of a run see the same random
   * numbers.
   */
  public Batch(int variables, int capacity, boolean replayed, RandomStream random) {
    this.x = new double[variables][capacity];
    this.logWeight = new double[capacity];
    this.replayed = replayed;
    this.random = random;
    this.stream = random;
  }

  /** So many runs of a source, on this stream. */
  public static Batch of(VariableSource source, int count, RandomStream stream) {
    Batch batch = new Batch(source.variables().size(), count, false, stream);
    source.draw(batch.reset(stream, count));
    return batch;
  }

  /** Begins so many runs, whose numbers come from this stream. */
  public Batch reset(RandomStream designed, int runs) {
    stream = designed;
    count = runs;
    coordinates.clear();
    Arrays.fill(logWeight, 0, runs, 0);
    return this;
  }

  /** Copies a run of another batch to a place in this one. */
  public void copy(Batch from, int run, int place) {
    for (int j = 0; j < x.length; j++) {
      x[j][place] = from.x[j][run];
    }
    logWeight[place] = from.logWeight[run];
  }

  /** Makes the first so many runs the whole batch. */
  public void truncate(int runs) {
    count = runs;
  }

  /** The variables. */
  public double[][] x() {
    return x;
  }

  /** The logarithm of each run's importance weight. */
  public double[] logWeight() {
    return logWeight;
  }

  /** The number of runs. */
  public int count() {
    return count;
  }

  /** The stream that the design has shaped: a bulk call gives one coordinate of every run. */
  public RandomStream stream() {
    return stream;
  }

  /** Independent numbers, which no design touches. */
  public RandomStream random() {
    return random;
  }

  /** Runs a Java simulation. Under a design, each run reads its own coordinates one by one. */
  void simulate(Simulation simulation, double[] out) {
    if (!replayed && !stream.isQuasiRandom() && coordinates.isEmpty()) {
      simulation.simulate(stream, out, count);
      return;
    }
    for (int i = 0; i < count; i++) {
      out[i] = simulation.simulate(new Row(i));
    }
  }

  private final class Row implements RandomStream {
    private final int run;
    private int next;

    Row(int run) {
      this.run = run;
    }

    @Override
    public double uniform() {
      if (next == MOST_COORDINATES) {
        throw new InputException(
            "A run of the simulation takes more than "
                + MOST_COORDINATES
                + " random numbers, which only the plain method allows.");
      }
      if (next == coordinates.size()) {
        coordinates.add(new double[count]);
        stream.uniforms(coordinates.get(next), count);
      }
      return coordinates.get(next++)[run];
    }

    @Override
    public double normal() {
      return NormalScores.quantile(uniform());
    }

    @Override
    public int index(int bound) {
      return (int) (uniform() * bound);
    }

    @Override
    public long nextLong() {
      long high = (long) (uniform() * 0x1p32);
      return high << 32 | (long) (uniform() * 0x1p32);
    }

    @Override
    public boolean isQuasiRandom() {
      return true;
    }
  }
}
