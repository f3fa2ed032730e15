package org.aleator.em.methods;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.em.EmMethod;
import org.aleator.api.em.LatentModel;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.em.driver.MaximizationStep;
import org.osgi.service.component.annotations.Component;

/**
 * Maximises a surrogate that need be no expectation, and tests that it lies below the objective.
 */
@Component
@Algorithm(
    name = "mm",
    summary = "Maximises a minoriser of the objective",
    advice = "When a bound is at hand but no missing data",
    literature = "Hunter and Lange (2004)")
public final class MinorizeMaximize implements EmMethod {
  @Override
  public Iterate step(LatentModel model, Iterate from, Run run) {
    MultivariateFunction q = MaximizationStep.q(model, from.expectation(), "mm");
    Iterate next = ClassicalEm.of(model, from, run);
    double promised = q.value(next.theta()) - q.value(from.theta());
    if (promised > 0
        && promised - (next.loglik() - from.loglik()) > 1e-9 * (1 + Math.abs(from.loglik()))) {
      run.warn("The surrogate rose by more than the objective, so it is not a minoriser.");
    }
    return next;
  }
}
