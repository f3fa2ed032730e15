package org.aleator.variates.classical;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.variates.Law;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.aleator.variates.methods.Targets;
import org.aleator.variates.numerics.RejectionTrial;
import org.osgi.service.component.annotations.Component;

/**
 * Counts the waits that fit: exponential ones in the mean for a Poisson, and geometric ones in the
 * trials for a binomial.
 */
@Component
@Algorithm(name = "waiting-times", summary = "A Poisson or a binomial, by counting waiting times")
public final class WaitingTimes implements VariateMethod {
  @Override
  public Variates prepare(Target target, Run run) {
    Law.Member member = Targets.member(target, "poisson", "binomial");
    double[] p = member.parameters();
    double mean = p.length == 1 ? p[0] : p[0] * p[1];
    Targets.require(mean <= StandardShapes.MOST_TERMS, "a mean of at most 100,000", mean);
    RejectionTrial wait =
        p.length == 1
            ? StandardShapes::exponential
            : stream ->
                1 + Math.floor(StandardShapes.exponential(stream) / Math.abs(Math.log1p(-p[1])));
    RejectionTrial trial =
        stream -> {
          double time = 0;
          for (int k = 0; k < RejectionTrial.PATIENCE; k++) {
            time += wait.attempt(stream);
            if (time > p[0]) {
              return k;
            }
          }
          throw RejectionTrial.stuck();
        };
    return trial.direct();
  }
}
