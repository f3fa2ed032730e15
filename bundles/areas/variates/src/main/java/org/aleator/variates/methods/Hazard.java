package org.aleator.variates.methods;

import java.util.function.IntToDoubleFunction;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.aleator.variates.numerics.RejectionTrial;
import org.osgi.service.component.annotations.Component;

/**
 * The first n whose uniform falls under the nth hazard, which is the chance of n given at least n.
 */
@Component
@Algorithm(
    name = "hazard",
    summary = "A discrete law, by a coin at each value in turn",
    advice = "When the law is given by its hazards")
public final class Hazard implements VariateMethod {
  @Override
  public Variates prepare(Target target, Run run) {
    if (target instanceof Target.Hazards given) {
      return first(1, k -> given.hazard().value(k + 1.0), run);
    }
    MassTable masses = MassTable.of(target, run);
    double[] hazards = masses.mass().clone();
    double tail = 0;
    for (int k = hazards.length - 1; k >= 0; k--) {
      tail += hazards[k];
      hazards[k] = tail > 0 ? hazards[k] / tail : 1;
    }
    return first(masses.first(), k -> hazards[k], run);
  }

  private static Variates first(double least, IntToDoubleFunction hazard, Run run) {
    RejectionTrial trial =
        stream -> {
          for (int k = 0; k < RejectionTrial.PATIENCE; k++) {
            if ((k & 4095) == 4095) {
              run.checkpoint();
            }
            double chance = hazard.applyAsDouble(k);
            if (!(chance >= 0 && chance <= 1)) {
              throw new InputException(
                  "A hazard is from 0 to 1, and at " + (k + 1) + " it is " + chance + ".");
            }
            if (stream.uniform() < chance) {
              return least + k;
            }
          }
          throw new InputException(
              "A draw went on for "
                  + RejectionTrial.PATIENCE
                  + " steps. The hazards fall too fast for it to be sure to stop.");
        };
    return trial.direct();
  }
}
