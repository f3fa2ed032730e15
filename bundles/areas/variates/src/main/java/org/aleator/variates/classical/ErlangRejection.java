package org.aleator.variates.classical;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.aleator.variates.methods.Targets;
import org.osgi.service.component.annotations.Component;

/**
 * Proposes the whole shape just under the target's, at the same mean. The ratio of the densities is
 * greatest at that mean.
 */
@Component
@Algorithm(
    name = "erlang-rejection",
    summary = "A gamma of shape at least 1, by rejection from the whole shape below")
public final class ErlangRejection implements VariateMethod {
  @Override
  public Variates prepare(Target target, Run run) {
    return StandardShapes.gamma(
            target,
            shape -> {
              Targets.require(
                  shape >= 1 && shape <= StandardShapes.MOST_TERMS,
                  "a shape from 1 to 100,000",
                  shape);
              double whole = Math.floor(shape);
              return stream -> {
                double ratio = StandardShapes.erlang(whole, stream) / whole;
                return Math.log(stream.uniform()) <= (shape - whole) * (Math.log(ratio) + 1 - ratio)
                    ? shape * ratio
                    : Double.NaN;
              };
            })
        .counted();
  }
}
