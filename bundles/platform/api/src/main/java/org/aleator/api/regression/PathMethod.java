package org.aleator.api.regression;

import java.util.List;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.osgi.annotation.versioning.ConsumerType;

/** Follows the coefficients from zero towards least squares. */
@ConsumerType
@Kind(name = "regression-path", summary = "Traces a path of coefficients", byDefault = "lars-lasso")
public interface PathMethod {
  /**
   * The coefficients after each step, from zero on. The columns are used as they are, with no
   * intercept.
   */
  Steps trace(double[][] columns, double[] response, Run run);

  /** The points of a path, and whether it reached its end. */
  record Steps(List<double[]> coefficients, Verdict verdict) implements Outcome {}
}
