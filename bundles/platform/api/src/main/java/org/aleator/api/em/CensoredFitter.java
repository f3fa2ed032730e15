package org.aleator.api.em;

import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Fits a law to values of which some are known only by bounds. */
@ConsumerType
@Kind(name = "censored-fitter", summary = "Fits a law to censored values", byDefault = "em")
public interface CensoredFitter {
  /** The maximum likelihood estimate. It is undefined if one value agrees with every row. */
  EmFit fit(Problem problem, EmSettings settings, Run run);

  /**
   * A censored sample. The two bounds of an exact value are equal.
   *
   * @param family {@code normal} or {@code exponential}
   * @param lower each value's lower bound, or minus infinity
   * @param upper each value's upper bound, or infinity
   */
  record Problem(String family, double[] lower, double[] upper) {
    /** Checks the lengths. */
    public Problem {
      if (lower.length == 0 || lower.length != upper.length) {
        throw new InputException("There must be values, each with a lower and an upper bound.");
      }
    }
  }
}
