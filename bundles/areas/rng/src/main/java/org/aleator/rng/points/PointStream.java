package org.aleator.rng.points;

import org.aleator.api.InputException;
import org.aleator.api.rng.Points;
import org.aleator.api.rng.RandomStream;
import org.apache.commons.numbers.gamma.InverseErfc;

/** Points as a stream: each call takes the next coordinate. */
final class PointStream implements RandomStream {
  private final Points points;
  private final long first;
  private final double[] one = new double[1];
  private int coordinate;

  PointStream(Points points, long first) {
    this.points = points;
    this.first = first;
  }

  @Override
  public boolean isQuasiRandom() {
    return true;
  }

  @Override
  public void uniforms(double[] out, int count) {
    points.fill(coordinate++, first, out, count);
    for (int i = 0; i < count; i++) {
      out[i] = out[i] > 0 ? out[i] : 0x1p-53;
    }
  }

  @Override
  public void normals(double[] out, int count) {
    uniforms(out, count);
    for (int i = 0; i < count; i++) {
      out[i] = -Math.sqrt(2) * InverseErfc.value(2 * out[i]);
    }
  }

  @Override
  public void longs(long[] out, int count) {
    double[] u = new double[count];
    uniforms(u, count);
    for (int i = 0; i < count; i++) {
      out[i] = (long) (u[i] * 0x1p63) << 1;
    }
  }

  @Override
  public void indices(int[] out, int count, int bound) {
    if (bound < 1) {
      throw new InputException("The bound of a random index must be positive, not " + bound + ".");
    }
    double[] u = new double[count];
    uniforms(u, count);
    for (int i = 0; i < count; i++) {
      out[i] = (int) (u[i] * bound);
    }
  }

  @Override
  public double uniform() {
    uniforms(one, 1);
    return one[0];
  }

  @Override
  public double normal() {
    normals(one, 1);
    return one[0];
  }

  @Override
  public long nextLong() {
    return (long) (uniform() * 0x1p63) << 1;
  }

  @Override
  public int index(int bound) {
    int[] index = new int[1];
    indices(index, 1, bound);
    return index[0];
  }
}
