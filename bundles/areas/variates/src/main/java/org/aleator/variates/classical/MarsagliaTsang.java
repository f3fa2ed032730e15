package org.aleator.variates.classical;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.aleator.variates.standard.GammaLaw;
import org.osgi.service.component.annotations.Component;

/** The cube of a shifted normal is nearly a gamma variate, and rejection mends the rest. */
@Component
@Algorithm(
    name = "marsaglia-tsang",
    summary = "A gamma of any shape, from the cube of a normal",
    literature = "Marsaglia and Tsang (2000)")
public final class MarsagliaTsang implements VariateMethod {
  @Override
  public Variates prepare(Target target, Run run) {
    return StandardShapes.gamma(target, shape -> new GammaLaw(shape)::attempt).counted();
  }
}
