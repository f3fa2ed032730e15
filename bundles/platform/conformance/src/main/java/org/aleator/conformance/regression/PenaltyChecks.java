package org.aleator.conformance.regression;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.regression.Penalty;
import org.osgi.service.component.annotations.Component;

/** A penalty's step is the minimum that it claims to be. */
@Component
@Algorithm(
    name = "penalty",
    summary = "The step minimises the penalty, and the path begins at the empty model")
public final class PenaltyChecks implements Conformance<Penalty> {
  @Override
  public Class<Penalty> kind() {
    return Penalty.class;
  }

  @Override
  public void check(Penalty penalty, Checks checks) {
    double lambda = 0.7;
    checks.known(
        "no point beats the step",
        run -> {
          for (double curvature : new double[] {0.1, 0.6, 2.5}) {
            double c = Math.max(curvature, penalty.leastCurvature());
            for (int k = -40; k <= 40; k++) {
              double z = 0.19 * k;
              DoubleUnaryOperator cost = b -> c * b * b / 2 - z * b + penalty.value(b, lambda);
              double step = penalty.shrink(z, c, lambda);
              double least =
                  DoubleStream.concat(
                          DoubleStream.of(step - 1e-4, step + 1e-4),
                          IntStream.rangeClosed(0, 50).mapToDouble(i -> z / c * i / 50))
                      .map(cost)
                      .min()
                      .orElseThrow();
              Checks.require(
                  cost.applyAsDouble(step) <= least + 1e-10,
                  "the step for z = " + z + " and c = " + c + " is not the minimum");
            }
            Checks.near(
                "the step at the threshold",
                penalty.shrink(penalty.threshold(lambda), c, lambda),
                0,
                0);
          }
        });
    checks.known(
        "entry",
        run -> {
          double c = Math.max(2.5, penalty.leastCurvature());
          if (penalty instanceof Penalty.Grouped grouped) {
            double entry = 1.001 * grouped.groupEntry(new double[] {3});
            double step = penalty.shrink(3, c, entry);
            Checks.near(
                "the step at the entry", step * grouped.groupFactor(step, 1, c, entry), 0, 0);
          } else {
            Checks.near(
                "the step at the entry",
                penalty.shrink(3, c, 1.001 * penalty.entry(3, c)),
                0,
                2e-3 * 3 / c);
          }
        });
    checks.known(
        "no penalty at lambda 0",
        run -> {
          double c = Math.max(2, penalty.leastCurvature());
          Checks.near("the step", penalty.shrink(3, c, 0), 3 / c, 1e-10);
        });
  }
}
