package org.aleator.variates.laws;

import org.aleator.api.rng.RandomStream;
import org.aleator.kernels.Elementary;

/** Draws from the standard laws. */
final class Draws {
  static final CommonsLaw.Draw UNIFORM = bulk(RandomStream::uniform, RandomStream::uniforms);
  static final CommonsLaw.Draw NORMAL = bulk(RandomStream::normal, RandomStream::normals);

  private interface Fill {
    void into(RandomStream stream, double[] out, int count);
  }

  private Draws() {}

  private static CommonsLaw.Draw bulk(CommonsLaw.Draw one, Fill fill) {
    return new CommonsLaw.Draw() {
      @Override
      public double one(RandomStream stream) {
        return one.one(stream);
      }

      @Override
      public void fill(RandomStream stream, double[] out, int count) {
        fill.into(stream, out, count);
      }
    };
  }

  /**
   * The logarithm of a gamma variate of rate 1, which does not underflow for a tiny shape;
   * Marsaglia and Tsang (2000).
   */
  static double logGamma(double shape, RandomStream stream) {
    double boost = shape < 1 ? Elementary.log(stream.uniform()) / shape : 0;
    double d = (shape < 1 ? shape + 1 : shape) - 1.0 / 3;
    for (int tries = 0; tries < 1000; tries++) {
      double z = stream.normal();
      double logV = 3 * Math.log1p(z / Math.sqrt(9 * d));
      if (Elementary.log(stream.uniform()) < z * z / 2 + d * (logV - Math.expm1(logV))) {
        return Elementary.log(d) + logV + boost;
      }
    }
    throw new IllegalStateException(
        "The generator is stuck: 1000 proposals in a row were rejected.");
  }

  static double gamma(double shape, RandomStream stream) {
    return Elementary.exp(logGamma(shape, stream));
  }
}
