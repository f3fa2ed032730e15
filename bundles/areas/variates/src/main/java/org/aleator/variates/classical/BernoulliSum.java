package org.aleator.variates.classical;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.aleator.variates.methods.Targets;
import org.aleator.variates.numerics.RejectionTrial;
import org.osgi.service.component.annotations.Component;

/** Makes every trial. */
@Component
@Algorithm(name = "bernoulli-sum", summary = "A binomial, by counting the successes one by one")
public final class BernoulliSum implements VariateMethod {
  @Override
  public Variates prepare(Target target, Run run) {
    double[] p = Targets.member(target, "binomial", "bernoulli").parameters();
    double trials = p.length == 1 ? 1 : p[0];
    Targets.require(trials <= StandardShapes.MOST_TERMS, "at most 100,000 trials", trials);
    RejectionTrial trial =
        stream -> {
          int successes = 0;
          for (int k = 0; k < trials; k++) {
            successes += stream.uniform() < p[p.length - 1] ? 1 : 0;
          }
          return successes;
        };
    return trial.direct();
  }
}
