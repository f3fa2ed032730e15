package org.aleator.variates.classical;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.aleator.variates.methods.Targets;
import org.osgi.service.component.annotations.Component;

/** Algorithm GS: the envelope is a power under 1, and an exponential above. */
@Component
@Algorithm(
    name = "ahrens-dieter",
    summary = "A gamma of shape at most 1, by rejection from a power and an exponential",
    literature = "Ahrens and Dieter (1974)")
public final class AhrensDieter implements VariateMethod {
  @Override
  public Variates prepare(Target target, Run run) {
    return StandardShapes.gamma(
            target,
            shape -> {
              Targets.require(shape <= 1, "a shape of at most 1", shape);
              double area = 1 + shape / Math.E;
              return stream -> {
                double p = area * stream.uniform();
                double x = p <= 1 ? Math.pow(p, 1 / shape) : -Math.log((area - p) / shape);
                return stream.uniform() <= (p <= 1 ? Math.exp(-x) : Math.pow(x, shape - 1))
                    ? x
                    : Double.NaN;
              };
            })
        .counted();
  }
}
