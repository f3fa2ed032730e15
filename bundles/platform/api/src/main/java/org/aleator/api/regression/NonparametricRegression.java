package org.aleator.api.regression;

import java.util.Optional;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.linalg.TraceMethod;
import org.osgi.annotation.versioning.ConsumerType;

/** Fits smooth functions of a table's columns. It takes no weights and no offset. */
@ConsumerType
@Kind(
    name = "nonparametric-regression",
    summary = "Fits smooth functions of one or more columns",
    byDefault = "standard")
public interface NonparametricRegression {
  /**
   * Smooths the response against one column.
   *
   * @param trace what estimates the degrees of freedom, if they are not to be exact
   */
  SmoothFit smooth(
      ModelSpecification model, Smoother smoother, Optional<TraceMethod> trace, Run run);

  /**
   * Fits a sum of smooth terms. If any term is written s(x), the others are linear.
   *
   * @param solver backfitting or direct
   * @param stopping when backfitting ends
   */
  AdditiveFit additive(
      ModelSpecification model, Smoother smoother, String solver, Stopping stopping, Run run);

  /** Transforms the response too, by alternating conditional expectations. */
  AceFit ace(ModelSpecification model, Smoother smoother, Stopping stopping, Run run);
}
