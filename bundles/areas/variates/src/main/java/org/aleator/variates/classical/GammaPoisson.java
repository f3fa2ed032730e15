package org.aleator.variates.classical;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.aleator.variates.methods.Targets;
import org.aleator.variates.numerics.RejectionTrial;
import org.aleator.variates.standard.GammaLaw;
import org.aleator.variates.standard.PoissonLaw;
import org.osgi.service.component.annotations.Component;

/** Draws the mean from its gamma law, and then the count. */
@Component
@Algorithm(name = "gamma-poisson", summary = "A negative binomial, as a Poisson with a gamma mean")
public final class GammaPoisson implements VariateMethod {
  @Override
  public Variates prepare(Target target, Run run) {
    double[] p = Targets.member(target, "neg_binomial").parameters();
    GammaLaw gamma = new GammaLaw(p[0]);
    RejectionTrial trial = stream -> new PoissonLaw(gamma.draw(stream) / p[1]).draw(stream);
    return trial.direct();
  }
}
