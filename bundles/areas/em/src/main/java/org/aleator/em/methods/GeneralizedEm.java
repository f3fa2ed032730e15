package org.aleator.em.methods;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.em.EmMethod;
import org.aleator.api.em.LatentModel;
import org.aleator.em.driver.MaximizationStep;
import org.osgi.service.component.annotations.Component;

/** Raises Q without maximising it: the EM gradient algorithm. */
@Component
@Algorithm(
    name = "generalized",
    summary = "One Newton step on Q, halved until Q rises",
    advice = "When the M-step has no closed form",
    literature = "Lange (1995)")
public final class GeneralizedEm implements EmMethod {
  @Override
  public Iterate step(LatentModel model, Iterate from, Run run) {
    return from.next(
        model,
        MaximizationStep.newton(
            MaximizationStep.q(model, from.expectation(), "generalized"), from.theta(), run),
        run);
  }
}
