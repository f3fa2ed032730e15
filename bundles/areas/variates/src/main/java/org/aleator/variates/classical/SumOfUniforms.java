package org.aleator.variates.classical;

import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.osgi.service.component.annotations.Component;

/** The central limit theorem, stopped early. */
@Component
@Algorithm(
    name = "sum-of-uniforms",
    summary = "Nearly a normal, from a sum of uniforms",
    caution =
        "Its draws are only roughly normal: the tails are too light, and end at sqrt(3 terms) sd.")
public record SumOfUniforms(
    @Option(value = "The uniforms in a sum", min = 1, max = 10000) int terms)
    implements VariateMethod {
  /** With the defaults. */
  public SumOfUniforms() {
    this(12);
  }

  @Override
  public boolean isExact() {
    return false;
  }

  @Override
  public Variates prepare(Target target, Run run) {
    return StandardShapes.normal(
            target,
            stream -> {
              double sum = 0;
              for (int k = 0; k < terms; k++) {
                sum += stream.uniform() - 0.5;
              }
              return sum * Math.sqrt(12.0 / terms);
            })
        .direct();
  }
}
