package org.aleator.variates.survey;

import java.util.function.ToDoubleFunction;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.variates.Target;
import org.aleator.kernels.LogScale;
import org.aleator.numerical.special.LogArithmetic;

/** An unnormalised density that has been explored. */
public interface DensitySurvey {
  /**
   * Explores a density.
   *
   * @throws InputException if it has no mass, or plainly an infinite one
   */
  static DensitySurvey of(Target.Density density, Run run) {
    return density.lower().length == 1
        ? new UnivariateSurvey(density, run)
        : new MultivariateSurvey(density, run);
  }

  /** The log of the sum of the terms, and that of 0 outside the box or where it is undefined. */
  static double log(Target.Density density, double[] x) {
    for (int j = 0; j < x.length; j++) {
      if (!(x[j] >= density.lower()[j] && x[j] <= density.upper()[j] && Double.isFinite(x[j]))) {
        return LogArithmetic.ZERO;
      }
    }
    double sum = LogArithmetic.ZERO;
    for (MultivariateFunction term : density.logTerms()) {
      double value = term.value(x);
      sum =
          Double.isNaN(value) ? sum : sum == LogArithmetic.ZERO ? value : LogScale.sum(sum, value);
    }
    return sum;
  }

  /** The error for a density that could not be found. */
  static InputException nowhere() {
    return new InputException(
        "The density is zero or undefined wherever it was tried. Give --lower and --upper round its mass, or give it as --logdensity.");
  }

  /** The log density. */
  double log(double[] x);

  /** Where the density is greatest. */
  double[] mode();

  /** The log density at the mode. */
  double peak();

  /** For each coordinate, how far from the mode the log density has fallen by about 1/2. */
  double[] scale();

  /**
   * The least upper bound of a function, on the log scale, over where the density is not
   * negligible; infinite if there is none.
   */
  double supremum(ToDoubleFunction<double[]> g);
}
