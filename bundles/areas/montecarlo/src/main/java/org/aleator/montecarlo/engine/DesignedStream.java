package org.aleator.montecarlo.engine;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import org.aleator.api.rng.RandomStream;
import org.aleator.montecarlo.models.NormalScores;
import org.aleator.montecarlo.models.VariableSource;

/**
 * The numbers for one batch. A bulk call of the batch's size is the next coordinate of every run,
 * as the design shapes it; any other call is independent.
 */
final class DesignedStream implements RandomStream, VariableSource.Cued {
  private final SamplingDesign design;
  private final RandomStream random;
  private final Optional<RandomStream> points;
  private final int size;
  private final int free;
  private final double from;
  private final double to;
  private final Deque<double[]> bent = new ArrayDeque<>();
  private String awaited = "";
  private boolean confine;
  private int dimensionsLeft;

  /** For so many units in a stratum. The points, if any, have so many dimensions. */
  DesignedStream(
      SamplingDesign design,
      int stratum,
      int units,
      Optional<RandomStream> points,
      int dimension,
      RandomStream random) {
    this.design = design;
    this.random = random;
    this.points = points;
    this.free = units;
    this.size = design.antithetic ? 2 * units : units;
    this.dimensionsLeft = dimension;
    this.from = design.strata.map(strata -> strata.edges()[stratum]).orElse(0.0);
    this.to = design.strata.map(strata -> strata.edges()[stratum + 1]).orElse(1.0);
    Stratification.Placement placement = design.strata.map(Stratification::placement).orElse(null);
    if (placement instanceof Stratification.Coordinate coordinate) {
      awaited = coordinate.variable();
      confine = awaited.isEmpty();
    } else if (placement instanceof Stratification.Bend bend) {
      confine = true;
      double[] u = new double[size];
      uniforms(u, size);
      double[][] z = new double[bend.dimension()][size];
      Arrays.stream(z).forEach(coordinate -> normals(coordinate, size));
      bend.toUniforms().accept(u, z);
      bent.addAll(Arrays.asList(z));
    }
  }

  @Override
  public void cue(String variable) {
    if (variable.equals(awaited)) {
      awaited = "";
      confine = true;
    }
  }

  @Override
  public boolean isQuasiRandom() {
    return confine || design.antithetic || dimensionsLeft > 0 || !bent.isEmpty();
  }

  @Override
  public long nextLong() {
    return random.nextLong();
  }

  @Override
  public double normal() {
    return random.normal();
  }

  /** The stream for the next coordinate: the points while they last. */
  private RandomStream next() {
    return dimensionsLeft-- > 0 ? points.orElseThrow() : random;
  }

  @Override
  public void uniforms(double[] out, int count) {
    if (count != size) {
      random.uniforms(out, count);
    } else if (!bent.isEmpty()) {
      double[] z = bent.remove();
      for (int i = 0; i < size; i++) {
        out[i] = inside(NormalScores.cdf(z[i]));
      }
    } else {
      next().uniforms(out, free);
      for (int i = free; i < size; i++) {
        out[i] = inside(1 - out[i - free]);
      }
      for (int i = 0; i < size && confine; i++) {
        out[i] = inside(from + (to - from) * out[i]);
      }
      confine = false;
    }
  }

  @Override
  public void normals(double[] out, int count) {
    if (count != size) {
      random.normals(out, count);
    } else if (!bent.isEmpty()) {
      System.arraycopy(bent.remove(), 0, out, 0, size);
    } else if (confine) {
      uniforms(out, size);
      for (int i = 0; i < size; i++) {
        out[i] = NormalScores.quantile(out[i]);
      }
    } else {
      next().normals(out, free);
      for (int i = free; i < size; i++) {
        out[i] = -out[i - free];
      }
    }
  }

  private static double inside(double u) {
    return Math.max(Double.MIN_NORMAL, Math.min(1 - 0x1p-53, u));
  }
}
