package org.aleator.variates.classical;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.aleator.variates.methods.Targets;
import org.osgi.service.component.annotations.Component;

/**
 * Algorithm GKM3: a ratio of uniforms, from a square for a small shape and from a parallelogram
 * round the diagonal for a large one.
 */
@Component
@Algorithm(
    name = "cheng-feast",
    summary = "A gamma of shape above 1, as a ratio of uniforms",
    literature = "Cheng and Feast (1979)")
public final class ChengFeast implements VariateMethod {
  @Override
  public Variates prepare(Target target, Run run) {
    return StandardShapes.gamma(
            target,
            shape -> {
              Targets.require(shape > 1, "a shape above 1", shape);
              double mode = shape - 1;
              double stretch = (shape - 1 / (6 * shape)) / mode;
              return stream -> {
                double v = stream.uniform();
                double u =
                    shape > 2.5
                        ? v + (1 - 1.86 * stream.uniform()) / Math.sqrt(shape)
                        : stream.uniform();
                double w = stretch * v / u;
                boolean accepted =
                    u > 0
                        && u < 1
                        && (2 * (u - 1) / mode + w + 1 / w <= 2
                            || 2 * Math.log(u) / mode - Math.log(w) + w <= 1);
                return accepted ? mode * w : Double.NaN;
              };
            })
        .counted();
  }
}
