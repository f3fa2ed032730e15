package org.aleator.variates.classical;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.aleator.numerical.special.SaddlePoint;
import org.aleator.variates.methods.Targets;
import org.aleator.variates.numerics.RejectionTrial;
import org.osgi.service.component.annotations.Component;

/**
 * Algorithm PA: rejection from a logistic law of the same mean and variance, with c = 0.767 - 3.36
 * / mean. Its author gives that constant for means from 30; below, it does not bound the ratio
 * everywhere.
 */
@Component
@Algorithm(
    name = "atkinson",
    summary = "A Poisson of mean at least 30, by rejection from a logistic",
    literature = "Atkinson (1979)")
public final class Atkinson implements VariateMethod {
  @Override
  public Variates prepare(Target target, Run run) {
    double mean = Targets.member(target, "poisson").parameters()[0];
    Targets.require(mean >= 30, "a mean of at least 30", mean);
    double beta = Math.PI / Math.sqrt(3 * mean);
    double logC = Math.log(0.767 - 3.36 / mean);
    RejectionTrial trial =
        stream -> {
          double u = stream.uniform();
          double k = Math.floor(mean + Math.log(u / (1 - u)) / beta + 0.5);
          return k >= 0
                  && Math.log(stream.uniform() * beta * u * (1 - u))
                      <= logC + SaddlePoint.poisson(k, mean)
              ? k
              : Double.NaN;
        };
    return trial.counted();
  }
}
