package org.aleator.variates.classical;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.osgi.service.component.annotations.Component;

/**
 * The ratio of the normal density to the Cauchy is greatest at 1 and -1, where it is sqrt(2 pi /
 * e).
 */
@Component
@Algorithm(name = "cauchy-rejection", summary = "A normal, by rejection from a Cauchy")
public final class CauchyRejection implements VariateMethod {
  @Override
  public Variates prepare(Target target, Run run) {
    return StandardShapes.normal(
            target,
            stream -> {
              double x = Math.tan(Math.PI * (stream.uniform() - 0.5));
              return 2 * stream.uniform() <= (1 + x * x) * Math.exp((1 - x * x) / 2)
                  ? x
                  : Double.NaN;
            })
        .counted();
  }
}
