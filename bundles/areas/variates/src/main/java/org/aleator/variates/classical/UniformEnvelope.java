package org.aleator.variates.classical;

import java.util.function.DoubleUnaryOperator;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.aleator.numerical.special.LogArithmetic;
import org.aleator.variates.methods.Targets;
import org.aleator.variates.numerics.RejectionTrial;
import org.osgi.service.component.annotations.Component;

/** A uniform point under the density's greatest value. */
@Component
@Algorithm(
    name = "uniform-envelope",
    summary = "A beta with both shapes at least 1, by rejection from a uniform")
public final class UniformEnvelope implements VariateMethod {
  @Override
  public Variates prepare(Target target, Run run) {
    double[] p = Targets.member(target, "beta").parameters();
    Targets.require(
        Math.min(p[0], p[1]) >= 1,
        "both shapes at least 1, for a bounded density",
        Math.min(p[0], p[1]));
    DoubleUnaryOperator log =
        x -> LogArithmetic.times(p[0] - 1, x) + LogArithmetic.times(p[1] - 1, 1 - x);
    double peak = log.applyAsDouble(p[0] + p[1] == 2 ? 0.5 : (p[0] - 1) / (p[0] + p[1] - 2));
    RejectionTrial trial =
        stream -> {
          double x = stream.uniform();
          return Math.log(stream.uniform()) <= log.applyAsDouble(x) - peak ? x : Double.NaN;
        };
    return trial.counted();
  }
}
