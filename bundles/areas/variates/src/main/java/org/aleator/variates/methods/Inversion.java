package org.aleator.variates.methods;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.osgi.service.component.annotations.Component;

/** The quantile of a uniform. */
@Component
@Algorithm(
    name = "inversion",
    summary = "The quantile of one uniform",
    advice = "For common random numbers and antithetic pairs, which need a monotone map")
public final class Inversion implements VariateMethod {
  private static final int CHUNK = 128;

  @Override
  public Variates prepare(Target target, Run run) {
    Distribution law = Targets.law(target, run);
    // A narrow discrete law looks a whole block up in a table. Any other may search for each draw.
    int chunk = law.isDiscrete() && law.variance() < 1e7 ? Integer.MAX_VALUE : CHUNK;
    return Targets.bulk(
        (stream, out, count) -> {
          stream.uniforms(out[0], count);
          double[] part = new double[Math.min(chunk, count)];
          for (int from = 0; from < count; from += part.length) {
            run.checkpoint();
            int size = Math.min(part.length, count - from);
            System.arraycopy(out[0], from, part, 0, size);
            law.quantiles(part, part, size);
            System.arraycopy(part, 0, out[0], from, size);
          }
        });
  }
}
