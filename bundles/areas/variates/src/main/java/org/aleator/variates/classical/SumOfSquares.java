package org.aleator.variates.classical;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.aleator.variates.methods.Targets;
import org.osgi.service.component.annotations.Component;

/** A gamma variate of shape k / 2 is half the sum of k squared normals. */
@Component
@Algorithm(name = "sum-of-squares", summary = "A gamma of half-integer shape, from squared normals")
public final class SumOfSquares implements VariateMethod {
  @Override
  public Variates prepare(Target target, Run run) {
    return StandardShapes.gamma(
            target,
            shape -> {
              Targets.require(
                  2 * shape == Math.rint(2 * shape) && shape <= StandardShapes.MOST_TERMS,
                  "a whole or half-integer shape up to 100,000",
                  shape);
              return stream -> {
                double sum = 0;
                for (int k = 0; k < 2 * shape; k++) {
                  sum += Math.pow(stream.normal(), 2);
                }
                return sum / 2;
              };
            })
        .direct();
  }
}
