package org.aleator.variates.classical;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.aleator.variates.methods.Targets;
import org.aleator.variates.numerics.RejectionTrial;
import org.osgi.service.component.annotations.Component;

/** The Cauchy law is that of its own reciprocal, so its middle half gives the rest. */
@Component
@Algorithm(
    name = "reciprocal",
    summary = "A Cauchy, by accepting on (-1, 1) and then taking 1/x on a coin")
public final class Reciprocal implements VariateMethod {
  @Override
  public Variates prepare(Target target, Run run) {
    double[] p = Targets.member(target, "cauchy").parameters();
    RejectionTrial trial =
        stream -> {
          double x = 2 * stream.uniform() - 1;
          if (stream.uniform() * (1 + x * x) > 1) {
            return Double.NaN;
          }
          return stream.uniform() < 0.5 ? x : 1 / x;
        };
    return trial.scaled(p[0], p[1]).counted();
  }
}
