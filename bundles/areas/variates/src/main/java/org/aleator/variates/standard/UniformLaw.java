package org.aleator.variates.standard;

import java.util.Optional;
import org.aleator.api.rng.RandomStream;

/** The uniform law on (0, 1). */
public final class UniformLaw extends StandardLaw {
  /** The law. */
  public UniformLaw() {
    super(UNIT);
  }

  @Override
  Optional<StandardLaw> mirrored() {
    return Optional.of(this);
  }

  @Override
  public double logDensity(double x) {
    return 0;
  }

  @Override
  public double cdf(double x) {
    return x;
  }

  @Override
  public double survival(double x) {
    return 1 - x;
  }

  @Override
  public double quantile(double p) {
    return p;
  }

  @Override
  public double upperQuantile(double p) {
    return 1 - p;
  }

  @Override
  public double mean() {
    return 0.5;
  }

  @Override
  public double variance() {
    return 1.0 / 12;
  }

  @Override
  public void draw(RandomStream stream, double[] out, int count) {
    stream.uniforms(out, count);
  }
}
