package org.aleator.api.survival;

import java.util.Optional;
import org.aleator.api.data.Table;
import org.aleator.api.regression.ModelSpecification;

/**
 * Times that are censored on the right.
 *
 * @param model the data, and a formula whose response is the time, or {@code Surv(time, event)}
 * @param event unless the formula gives it: a column or an expression that is 1 for an event and 0
 *     for a censored time
 */
public record SurvivalProblem(ModelSpecification model, Optional<String> event) {
  /** With intervals at 95%. */
  public static SurvivalProblem of(Table data, String formula, String event) {
    return new SurvivalProblem(ModelSpecification.of(data, formula), Optional.of(event));
  }
}
