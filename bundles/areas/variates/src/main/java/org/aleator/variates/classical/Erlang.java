package org.aleator.variates.classical;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.aleator.variates.methods.Targets;
import org.osgi.service.component.annotations.Component;

/** A gamma variate of whole shape is a sum of exponentials. */
@Component
@Algorithm(name = "erlang", summary = "A gamma of whole shape, as a sum of exponentials")
public final class Erlang implements VariateMethod {
  @Override
  public Variates prepare(Target target, Run run) {
    return StandardShapes.gamma(
            target,
            shape -> {
              Targets.require(
                  shape == Math.rint(shape) && shape <= StandardShapes.MOST_TERMS,
                  "a whole shape up to 100,000",
                  shape);
              return stream -> StandardShapes.erlang(shape, stream);
            })
        .direct();
  }
}
