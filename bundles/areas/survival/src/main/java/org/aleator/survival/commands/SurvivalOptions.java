package org.aleator.survival.commands;

import java.util.Optional;
import org.aleator.api.Option;
import org.aleator.api.data.Table;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.api.survival.SurvivalProblem;

/** The options that state censored times. */
public record SurvivalOptions(
    @Option("The table") Table data,
    @Option("The time and what it depends on: time ~ group, or Surv(time, event) ~ group")
        String formula,
    @Option("A column or an expression that is 1 for an event and 0 for a censored time")
        Optional<String> event,
    @Option(value = "The level of the intervals", byDefault = "0.95", above = 0, below = 1)
        double level) {
  SurvivalProblem problem() {
    return new SurvivalProblem(ModelSpecification.of(data, formula).withLevel(level), event);
  }
}
