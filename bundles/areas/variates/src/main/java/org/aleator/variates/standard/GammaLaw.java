package org.aleator.variates.standard;

import org.aleator.api.rng.RandomStream;
import org.aleator.kernels.Elementary;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.special.IncompleteGamma;
import org.aleator.numerical.special.NormalTail;
import org.aleator.variates.numerics.RejectionTrial;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * The gamma law of rate 1. Draws are Marsaglia and Tsang's (2000); a shape under 1 is raised by 1,
 * and the draw multiplied by U^(1/shape).
 */
public final class GammaLaw extends StandardLaw {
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
    return IncompleteGamma.logDensity(shape, x);
  }

  @Override
  public double cdf(double x) {
    return IncompleteGamma.lower(shape, x);
  }

  @Override
  public double survival(double x) {
    return IncompleteGamma.upper(shape, x);
  }

  @Override
  public double logCdf(double x) {
    return IncompleteGamma.logLower(shape, x);
  }

  @Override
  public double logSurvival(double x) {
    return IncompleteGamma.logUpper(shape, x);
  }

  /** Wilson and Hilferty's cube, or the leading term of the lower tail, which is a lower bound. */
  @Override
  double guess(double p, boolean upper) {
    double root =
        1 - 1 / (9 * shape) + NormalTail.quantile(p) * (upper ? -1 : 1) / Math.sqrt(9 * shape);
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
    double w = c * stream.normal();
    return accepts(w, stream.uniform()) ? cubed(w) : Double.NaN;
  }

  private double cubed(double w) {
    return d * (1 + w) * ((1 + w) * (1 + w));
  }

  /**
   * The log of the chance of acceptance is 3d times what log(1 + w) has beyond its cubic, and that
   * is at least -w^4 / (4 min(1, 1 + w)). A proposal with a positive margin is accepted on that
   * bound, which leaves about 1 / (36 d) of them to the logarithms.
   */
  private double margin(double w, double u) {
    double least = 1 + 0.5 * (w - Math.abs(w));
    return (1 - u) * least - 0.75 * d * ((w * w) * (w * w));
  }

  private boolean accepts(double w, double u) {
    return margin(w, u) > 0
        || (w > -1
            && Elementary.log(u) < 3 * d * (Elementary.log(1 + w) - w * (1 - w * (0.5 - w / 3))));
  }

  @Override
  public double draw(RandomStream stream) {
    return ((RejectionTrial) this::attempt).draw(stream);
  }

  /** The logarithm of a draw, which does not underflow for a tiny shape. */
  public double logDraw(RandomStream stream) {
    return Elementary.log(((RejectionTrial) this::raised).draw(stream))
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
   * Proposes a chunk in plain loops that the JIT vectorises, and then mends the few doubtful ones.
   */
  private void fillRaised(RandomStream stream, double[] out, int count) {
    RejectionTrial one = this::raised;
    int whole = count < 32 ? 0 : count & -16;
    double[] z = new double[Math.min(CHUNK, whole)];
    double[] u = new double[z.length];
    double[] work = new double[z.length];
    for (int done = 0; done < whole; done += CHUNK) {
      int size = Math.min(CHUNK, whole - done);
      stream.normals(z, size);
      stream.uniforms(u, size);
      propose(z, work, size);
      System.arraycopy(work, 0, out, done, size);
      margins(z, u, work, size);
      for (int i = nextDoubt(work, 0, size); i < size; i = nextDoubt(work, i + 1, size)) {
        if (!accepts(c * z[i], u[i])) {
          out[done + i] = one.draw(stream);
        }
      }
    }
    for (int i = whole; i < count; i++) {
      out[i] = one.draw(stream);
    }
  }

  private void propose(double[] z, double[] out, int size) {
    for (int i = 0; i < size; i++) {
      out[i] = cubed(c * z[i]);
    }
  }

  private void margins(double[] z, double[] u, double[] out, int size) {
    for (int i = 0; i < size; i++) {
      out[i] = margin(c * z[i], u[i]);
    }
  }

  private static int nextDoubt(double[] margins, int from, int size) {
    for (int i = from; i < size; i++) {
      if (margins[i] <= 0) {
        return i;
      }
    }
    return size;
  }
}
