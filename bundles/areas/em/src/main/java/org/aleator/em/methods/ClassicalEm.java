package org.aleator.em.methods;

import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.em.EmMethod;
import org.aleator.api.em.LatentModel;
import org.aleator.em.driver.MaximizationStep;
import org.osgi.service.component.annotations.Component;

/** An E-step and a full M-step. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "em",
    summary = "An E-step, then the maximum of Q",
    advice = "Steady, and slow when much is missing",
    literature = "Dempster, Laird and Rubin (1977)")
public final class ClassicalEm implements EmMethod {
  @Override
  public Iterate step(LatentModel model, Iterate from, Run run) {
    return of(model, from, run);
  }

  static Iterate of(LatentModel model, Iterate from, Run run) {
    return from.next(
        model, MaximizationStep.maximum(model, from.expectation(), from.theta(), run), run);
  }
}
