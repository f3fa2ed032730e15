package org.aleator.variates.classical;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.aleator.variates.methods.Targets;
import org.aleator.variates.numerics.RejectionTrial;
import org.apache.commons.numbers.gamma.LogBeta;
import org.osgi.service.component.annotations.Component;

/**
 * Rejection of a beta from a power of a uniform. If b is at least 1, Beta(a, 1) covers it; if a is,
 * Beta(1, b) does; if neither, the two do on either side of a cut.
 */
@Component
@Algorithm(
    name = "power-envelope",
    summary = "A beta, by rejection from Beta(a, 1), Beta(1, b) or their mixture",
    advice = "For small shapes",
    literature = "Atkinson and Whittaker (1976)")
public final class PowerEnvelope implements VariateMethod {
  @Override
  public Variates prepare(Target target, Run run) {
    double[] p = Targets.member(target, "beta").parameters();
    double a = p[0];
    double b = p[1];
    if (Math.max(a, b) < 1) {
      return mixture(a, b).counted();
    }

    double least = Math.min(a, b);
    double greatest = Math.max(a, b);
    boolean fromLeft = least < 1 ? a == least : a == greatest;
    double power = fromLeft ? a : b;
    double other = fromLeft ? b : a;
    Targets.require(
        power * Math.exp(LogBeta.value(a, b)) >= 1e-4,
        "shapes small enough for 1 proposal in 10,000 to be accepted",
        greatest);
    RejectionTrial trial =
        stream -> {
          double x = Math.pow(stream.uniform(), 1 / power);
          return stream.uniform() <= Math.pow(1 - x, other - 1)
              ? (fromLeft ? x : 1 - x)
              : Double.NaN;
        };
    return trial.counted();
  }

  private static RejectionTrial mixture(double a, double b) {
    double cut = 1 / (1 + Math.sqrt(b * (1 - b) / (a * (1 - a))));
    double left = b * cut / (b * cut + a * (1 - cut));
    return stream -> {
      if (stream.uniform() < left) {
        double x = cut * Math.pow(stream.uniform(), 1 / a);
        return stream.uniform() <= Math.pow((1 - x) / (1 - cut), b - 1) ? x : Double.NaN;
      }
      double x = 1 - (1 - cut) * Math.pow(stream.uniform(), 1 / b);
      return stream.uniform() <= Math.pow(x / cut, a - 1) ? x : Double.NaN;
    };
  }
}
