package org.aleator.variates.standard;

import org.aleator.api.rng.RandomStream;
import org.aleator.kernels.Elementary;
import org.aleator.kernels.Vectors;
import org.aleator.variates.numerics.Logs;
import org.aleator.variates.numerics.Trial;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * The gamma law of rate 1. Draws are Marsaglia and Tsang's (2000); a shape under 1 is raised by 1,
 * and the draw multiplied by U^(1/shape).
 */
public final class GammaLaw extends Standard {
  private static final int CHUNK = 512;

  private final double shape;
  private final double d;
  private final double c;

  /** With this shape. */
  public GammaLaw(double shape) {
    super(POSITIVE);
    this.shape = shape;
    this.d = (shape < 1 ? shape + 1 : shape) - 1.0 / 3;
    this.c = 1 / Math.sqrt(9 * d);
  }

  @Override
  public double logDensity(double x) {
    return shape < 1
        ? (shape - 1) * Math.log(x) - x - LogGamma.value(shape)
        : Logs.poisson(shape - 1, x);
  }

  @Override
  public double cdf(double x) {
    return RegularizedGamma.P.value(shape, x);
  }

  @Override
  public double survival(double x) {
    return RegularizedGamma.Q.value(shape, x);
  }

  /** Wilson and Hilferty's cube, or the leading term of the lower tail, which is a lower bound. */
  @Override
  double guess(double p, boolean upper) {
    double root =
        1 - 1 / (9 * shape) + Gaussian.inverse(p) * (upper ? -1 : 1) / Math.sqrt(9 * shape);
    double least =
        Math.exp(((upper ? Math.log1p(-p) : Math.log(p)) + LogGamma.value(shape + 1)) / shape);
    return Math.max(Double.MIN_VALUE, Math.max(shape * root * root * root, least));
  }

  @Override
  public double mean() {
    return shape;
  }

  @Override
  public double variance() {
    return shape;
  }

  /** One proposal, or NaN if it is rejected. */
  public double attempt(RandomStream stream) {
    double x = raised(stream);
    return shape < 1 ? x * Elementary.exp(Elementary.log(stream.uniform()) / shape) : x;
  }

  private double raised(RandomStream stream) {
    double z = stream.normal();
    double w = c * z;
    double u = stream.uniform();
    double v = (1 + w) * (1 + w) * (1 + w);
    boolean accepted =
        w > -1
            && (u < 1 - 0.0331 * z * z * z * z
                || Math.log(u) < z * z / 2 + d * (3 * Math.log1p(w) - w * (3 + w * (3 + w))));
    return accepted ? d * v : Double.NaN;
  }

  @Override
  public double draw(RandomStream stream) {
    return ((Trial) this::attempt).draw(stream);
  }

  /** The logarithm of a draw, which does not underflow for a tiny shape. */
  public double logDraw(RandomStream stream) {
    return Elementary.log(((Trial) this::raised).draw(stream))
        + (shape < 1 ? Elementary.log(stream.uniform()) / shape : 0);
  }

  /** Fills the first count places with the logarithms of draws. */
  public void logDraws(RandomStream stream, double[] out, int count) {
    fillRaised(stream, out, count);
    Elementary.log(out, 0, out, 0, count);
    if (shape < 1) {
      double[] u = new double[count];
      stream.uniforms(u, count);
      Elementary.log(u, 0, u, 0, count);
      Vectors.axpy(Math.min(1 / shape, 1e300), u, 0, out, 0, count);
    }
  }

  @Override
  public void draw(RandomStream stream, double[] out, int count) {
    if (shape < 1) {
      logDraws(stream, out, count);
      Elementary.exp(out, 0, out, 0, count);
    } else {
      fillRaised(stream, out, count);
    }
  }

  /**
   * Tests a chunk of proposals with the bulk logarithm, and keeps the accepted ones without a
   * branch. For a huge shape that test would cancel.
   */
  private void fillRaised(RandomStream stream, double[] out, int count) {
    int done = 0;
    if (count >= 32 && d < 1e6) {
      double[] z = new double[Math.min(CHUNK, count)];
      double[] u = new double[z.length];
      double[] v = new double[z.length];
      double[] logV = new double[z.length];
      for (int before = -1; count - done >= 16 && done > before; ) {
        int size = Math.min(CHUNK, count - done) & -16;
        before = done;
        stream.normals(z, size);
        stream.uniforms(u, size);
        cube(z, v, size);
        Elementary.log(u, 0, u, 0, size);
        Elementary.log(v, 0, logV, 0, size);
        margin(z, v, logV, u, size);
        for (int i = 0; i < size; i++) {
          out[done] = d * v[i];
          done += (int) (Double.doubleToRawLongBits(u[i]) >>> 63);
        }
      }
    }
    Trial one = this::raised;
    while (done < count) {
      out[done++] = one.draw(stream);
    }
  }

  /** A negative cube becomes 0, whose logarithm rejects it. */
  private void cube(double[] z, double[] v, int size) {
    for (int i = 0; i < size; i++) {
      double root = 1 + c * z[i];
      v[i] = root * root * ((root + Math.abs(root)) * 0.5);
    }
  }

  /** Leaves a negative number in place of log u where the proposal is accepted. */
  private void margin(double[] z, double[] v, double[] logV, double[] logU, int size) {
    for (int i = 0; i < size; i++) {
      logU[i] -= z[i] * z[i] * 0.5 + d * (1 - v[i] + logV[i]);
    }
  }
}
