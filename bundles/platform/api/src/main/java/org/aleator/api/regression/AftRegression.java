package org.aleator.api.regression;

import java.util.Optional;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.osgi.annotation.versioning.ConsumerType;

/** Fits the accelerated failure time model to censored times. */
@ConsumerType
@Kind(name = "aft", summary = "Regresses censored log times", byDefault = "gehan")
public interface AftRegression {
  /**
   * The fit of a model whose response is a positive time. It takes no weights.
   *
   * @param event the column that is 1 for an event and 0 for a censored time; by default all are
   *     events
   * @param lambda the lasso's penalty on the columns as they are, or 0
   * @param stopping when the lasso's iteration ends
   */
  AftFit fit(
      ModelSpecification model, Optional<String> event, double lambda, Stopping stopping, Run run);
}
