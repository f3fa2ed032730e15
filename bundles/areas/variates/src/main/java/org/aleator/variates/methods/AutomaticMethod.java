package org.aleator.variates.methods;

import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.osgi.service.component.annotations.Component;

/** A named law's own sampler, or the best universal method for anything else. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "auto",
    summary = "The fastest exact method for the target",
    advice = "Unless you are comparing methods")
public final class AutomaticMethod implements VariateMethod {
  @Override
  public Variates prepare(Target target, Run run) {
    if (target instanceof Target.Univariate one) {
      return ShiftedExponential.isFarTail(one)
          ? use("shifted-exponential", target, run)
          : Targets.draws(Targets.law(target, run));
    } else if (target instanceof Target.Multivariate vector) {
      return Targets.bulk(vector.law()::draw);
    } else if (target instanceof Target.Density density) {
      if (density.discrete()) {
        return use(
            density.lower().length == 1 && MassTable.fit(density, run) ? "alias" : "rejection",
            target,
            run);
      }
      return use(
          density.lower().length == 1 ? "numerical-inversion" : "ratio-of-uniforms", target, run);
    }
    return use(target instanceof Target.Hazards ? "hazard" : "composition", target, run);
  }

  private static Variates use(String name, Target target, Run run) {
    return run.use(VariateMethod.class, name).prepare(target, run);
  }
}
