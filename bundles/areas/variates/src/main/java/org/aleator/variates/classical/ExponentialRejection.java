package org.aleator.variates.classical;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.osgi.service.component.annotations.Component;

/** An exponential x is a half normal if a second exceeds (x - 1)^2 / 2. It accepts 76%. */
@Component
@Algorithm(
    name = "exponential-rejection",
    summary = "A half normal by rejection from an exponential, and then a sign")
public final class ExponentialRejection implements VariateMethod {
  @Override
  public Variates prepare(Target target, Run run) {
    return StandardShapes.normal(
            target,
            stream -> {
              double x = StandardShapes.exponential(stream);
              return 2 * StandardShapes.exponential(stream) >= (x - 1) * (x - 1)
                  ? Math.copySign(x, stream.uniform() - 0.5)
                  : Double.NaN;
            })
        .counted();
  }
}
