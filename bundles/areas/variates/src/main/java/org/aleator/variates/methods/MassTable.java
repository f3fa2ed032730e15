package org.aleator.variates.methods;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.result.Interval;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Target;
import org.aleator.variates.survey.UnivariateSurvey;

/** The masses of a discrete target from its first value on, as far as they are not negligible. */
record MassTable(double first, double[] mass) {
  private static final int MOST = 1 << 22;

  /** Whether a mass function is short enough to tabulate. */
  static boolean fit(Target.Density density, Run run) {
    Interval range = new UnivariateSurvey(density, run).bulk();
    return range.upper() - range.lower() < MOST;
  }

  static MassTable of(Target target, Run run) {
    Target.Density density = Targets.density(target, run);
    if (!density.discrete() || density.lower().length != 1) {
      throw new InputException(
          "This method needs a discrete law, or a --density of one variable with --discrete.");
    }
    if (target instanceof Target.Univariate) {
      Distribution law = Targets.law(target, run);
      return of(new Interval(law.quantile(1e-20), law.upperQuantile(1e-20)), law::logDensity, run);
    }
    UnivariateSurvey line = new UnivariateSurvey(density, run);
    return of(line.bulk(), k -> line.log(k) - line.peak(), run);
  }

  private static MassTable of(Interval range, DoubleUnaryOperator log, Run run) {
    if (!(range.upper() - range.lower() < MOST)) {
      throw new InputException(
          "The mass is spread over more than " + MOST + " values, too many for a table. Use auto.");
    }
    double[] mass = new double[(int) (range.upper() - range.lower()) + 1];
    for (int k = 0; k < mass.length; k++) {
      run.checkpoint();
      mass[k] = Math.exp(log.applyAsDouble(range.lower() + k));
    }
    double total = Arrays.stream(mass).sum();
    return new MassTable(range.lower(), Arrays.stream(mass).map(m -> m / total).toArray());
  }
}
