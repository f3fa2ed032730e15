package org.aleator.variates.classical;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.aleator.variates.methods.Targets;
import org.aleator.variates.standard.VonMisesLaw;
import org.osgi.service.component.annotations.Component;

/** Rejection from a wrapped Cauchy law. */
@Component
@Algorithm(
    name = "best-fisher",
    summary = "A von Mises angle, by rejection from a wrapped Cauchy",
    literature = "Best and Fisher (1979)")
public final class BestFisher implements VariateMethod {
  @Override
  public Variates prepare(Target target, Run run) {
    double[] p = Targets.member(target, "von_mises").parameters();
    return new VonMisesLaw(p[1]).bestFisher().scaled(p[0], 1).counted();
  }
}
