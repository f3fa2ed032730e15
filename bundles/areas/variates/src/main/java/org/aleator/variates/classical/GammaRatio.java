package org.aleator.variates.classical;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.aleator.variates.methods.Targets;
import org.aleator.variates.standard.BetaLaw;
import org.osgi.service.component.annotations.Component;

/** X / (X + Y) for independent gamma variates. */
@Component
@Algorithm(name = "gamma-ratio", summary = "A beta, as one gamma over the sum of two")
public final class GammaRatio implements VariateMethod {
  @Override
  public Variates prepare(Target target, Run run) {
    double[] p = Targets.member(target, "beta").parameters();
    return Targets.draws(new BetaLaw(p[0], p[1]));
  }
}
