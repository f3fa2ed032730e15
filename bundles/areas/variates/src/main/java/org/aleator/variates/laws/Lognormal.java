package org.aleator.variates.laws;

import org.aleator.api.Algorithm;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.Family;
import org.aleator.kernels.Elementary;
import org.aleator.variates.standard.LognormalLaw;
import org.aleator.variates.standard.StandardLaw;
import org.osgi.service.component.annotations.Component;

/** The exponential of a normal. */
@Component
@Algorithm(name = "lognormal", summary = "The exponential of a normal: lognormal(mu, sigma)")
public final class Lognormal extends BuiltInFamily implements Family {
  /** The family. */
  public Lognormal() {
    super(
        "x > 0 ? std_normal_lpdf((log(x) - mu) / sigma) - log(sigma) - log(x) : -inf",
        real("mu"),
        positive("sigma"));
  }

  @Override
  StandardLaw standard(double[] p) {
    return new LognormalLaw(p[0], p[1]);
  }

  @Override
  public void draw(double[][] values, RandomStream stream, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      if (values.length != 2
          || !Double.isFinite(values[0][i] + values[1][i])
          || values[1][i] <= 0) {
        super.draw(values, stream, out, count);
        return;
      }
    }
    stream.normals(out, count);
    for (int i = 0; i < count; i++) {
      out[i] = values[0][i] + values[1][i] * out[i];
    }
    Elementary.exp(out, 0, out, 0, count);
  }
}
