package org.aleator.variates.classical;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.aleator.variates.methods.Targets;
import org.osgi.service.component.annotations.Component;

/**
 * Algorithm XG: the envelope is Student's t with 2 degrees of freedom, which has a simple quantile.
 */
@Component
@Algorithm(
    name = "best",
    summary = "A gamma of shape at least 1, by rejection from a t with 2 df",
    literature = "Best (1978)")
public final class Best implements VariateMethod {
  @Override
  public Variates prepare(Target target, Run run) {
    return StandardShapes.gamma(
            target,
            shape -> {
              Targets.require(shape >= 1, "a shape of at least 1", shape);
              double mode = shape - 1;
              return stream -> {
                double u = stream.uniform();
                double v = stream.uniform();
                double w = u * (1 - u);
                double y = Math.sqrt((3 * shape - 0.75) / w) * (u - 0.5);
                double x = mode + y;
                double z = 64 * w * w * w * v * v;
                return x > 0
                        && (z <= 1 - 2 * y * y / x
                            || Math.log(z)
                                <= 2 * ((mode == 0 ? 0 : mode * Math.log1p(y / mode)) - y))
                    ? x
                    : Double.NaN;
              };
            })
        .counted();
  }
}
