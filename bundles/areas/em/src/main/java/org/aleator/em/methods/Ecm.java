package org.aleator.em.methods;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.em.EmMethod;
import org.aleator.api.em.LatentModel;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.em.driver.MaximizationStep;
import org.osgi.service.component.annotations.Component;

/** Maximises Q over each parameter in turn. */
@Component
@Algorithm(
    name = "ecm",
    summary = "Maximises Q over one parameter at a time",
    advice = "When the joint maximum is hard",
    literature = "Meng and Rubin (1993)")
public final class Ecm implements EmMethod {
  @Override
  public Iterate step(LatentModel model, Iterate from, Run run) {
    MultivariateFunction q = MaximizationStep.q(model, from.expectation(), "ecm");
    double[] theta = from.theta().clone();
    for (int i = 0; i < theta.length; i++) {
      int index = i;
      double[] trial = theta.clone();
      MultivariateFunction slice =
          t -> {
            trial[index] = t[0];
            return q.value(trial);
          };
      theta[i] = MaximizationStep.maximum(slice, new double[] {theta[i]}, run)[0];
    }
    return from.next(model, theta, run);
  }
}
