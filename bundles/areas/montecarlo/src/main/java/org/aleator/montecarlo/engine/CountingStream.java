package org.aleator.montecarlo.engine;

import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.rng.RandomStream;
import org.aleator.montecarlo.models.Batch;
import org.aleator.montecarlo.models.NormalScores;

/** A stream whose coordinates a function gives, and which counts those that a simulation takes. */
public final class CountingStream implements RandomStream {
  private final RandomStream random;
  private final Matrix.Entry normals;
  private int taken;

  /** Coordinate j of run i has the normal score at (j, i). */
  public CountingStream(Matrix.Entry normals, RandomStream random) {
    this.normals = normals;
    this.random = random;
  }

  /** How many coordinates a run of the design's source and value takes. */
  public static int dimension(SamplingDesign design, Run run) {
    RandomStream random = run.stream();
    CountingStream probe = new CountingStream((j, i) -> random.normal(), random);
    design.value().values(Batch.of(design.source.shortened(), 16, probe));
    return probe.taken;
  }

  @Override
  public boolean isQuasiRandom() {
    return true;
  }

  @Override
  public long nextLong() {
    return random.nextLong();
  }

  @Override
  public void normals(double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = normals.at(taken, i);
    }
    taken++;
  }

  @Override
  public void uniforms(double[] out, int count) {
    normals(out, count);
    for (int i = 0; i < count; i++) {
      out[i] = NormalScores.cdf(out[i]);
    }
  }
}
