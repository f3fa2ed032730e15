package org.aleator.variates.classical;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.aleator.variates.standard.LaplaceLaw;
import org.osgi.service.component.annotations.Component;

/**
 * The Laplace law of scale 1, drawn by inversion, is the best such envelope: the bound is sqrt(2e /
 * pi).
 */
@Component
@Algorithm(name = "laplace-rejection", summary = "A normal, by rejection from a double exponential")
public final class LaplaceRejection implements VariateMethod {
  @Override
  public Variates prepare(Target target, Run run) {
    LaplaceLaw laplace = new LaplaceLaw();
    return StandardShapes.normal(
            target,
            stream -> {
              double x = laplace.quantile(stream.uniform());
              return stream.uniform() <= Math.exp(-Math.pow(Math.abs(x) - 1, 2) / 2)
                  ? x
                  : Double.NaN;
            })
        .counted();
  }
}
