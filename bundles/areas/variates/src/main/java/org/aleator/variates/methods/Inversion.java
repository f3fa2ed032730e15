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
  @Override
  public Variates prepare(Target target, Run run) {
    Distribution law = Targets.law(target, run);
    return Targets.bulk(
        (stream, out, count) -> {
          stream.uniforms(out[0], count);
          law.quantiles(out[0], out[0], count);
        });
  }
}
