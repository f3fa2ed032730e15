package org.aleator.variates.methods;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.result.Interval;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.aleator.variates.numerics.RejectionTrial;
import org.osgi.service.component.annotations.Component;

/**
 * The normal tail beyond c, by rejection from c plus an exponential of the best rate, (c + sqrt(c^2
 * + 4)) / 2.
 */
@Component
@Algorithm(
    name = "shifted-exponential",
    summary = "A normal tail, by rejection from an exponential",
    advice = "However far out the tail is",
    literature = "Robert (1995)")
public final class ShiftedExponential implements VariateMethod {
  /**
   * Whether the target is a normal law cut at least one standard deviation out, and not to a narrow
   * strip.
   */
  static boolean isFarTail(Target.Univariate target) {
    return target
        .law()
        .member()
        .filter(member -> member.family().equals("normal"))
        .map(
            member -> {
              double[] p = member.parameters();
              double c = Math.max(target.lower() - p[0], p[0] - target.upper()) / p[1];
              return c >= 1 && c * (target.upper() - target.lower()) / p[1] > 1;
            })
        .orElse(false);
  }

  @Override
  public Variates prepare(Target target, Run run) {
    Interval bounds = Targets.law(target, run).support();
    double[] p =
        Targets.member(new Target.Univariate(((Target.Univariate) target).law()), "normal")
            .parameters();
    double side = bounds.lower() - p[0] >= p[0] - bounds.upper() ? 1 : -1;
    double edge = side > 0 ? bounds.lower() : bounds.upper();
    double c = side * (edge - p[0]) / p[1];
    Targets.require(c >= -3, "a tail: --lower or --upper no more than 3 sd short of the mean", c);
    double excess = 2 / (c + Math.hypot(c, 2));
    RejectionTrial trial =
        stream -> {
          double beyond = -Math.log(stream.uniform()) / (c + excess);
          double x = edge + side * p[1] * beyond;
          return bounds.contains(x)
                  && -2 * Math.log(stream.uniform()) >= Math.pow(beyond - excess, 2)
              ? x
              : Double.NaN;
        };
    return trial.counted();
  }
}
