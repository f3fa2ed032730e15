package org.aleator.regression.commands;

import java.util.Optional;
import org.aleator.api.Named;
import org.aleator.api.Option;
import org.aleator.api.regression.AlgorithmChoice;
import org.aleator.api.regression.GlmFamily;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.api.regression.PenalizedProblem;
import org.aleator.api.regression.Penalty;

/** The options that state a penalised problem. */
public record PenaltyOptions(
    @Option(value = "The penalty", byDefault = "lasso") Named<Penalty> penalty,
    @Option("A group's number for each column but the intercept; by default each term is a group")
        Optional<double[]> groups,
    @Option(
            value = "Whether to penalise the coefficients of columns with variance 1",
            byDefault = "true")
        boolean standardize,
    @Option(value = "The law of the response, with its usual link", byDefault = "gaussian")
        Named<GlmFamily> family,
    @Option("The loss of a row, as a smooth formula in y and eta, in place of a family")
        Optional<String> loss) {
  PenalizedProblem problem(
      ModelSpecification model, PenalizedProblem.Tuning tuning, double tolerance) {
    return new PenalizedProblem(
        model,
        AlgorithmChoice.of(family),
        loss,
        AlgorithmChoice.of(penalty),
        groups,
        standardize,
        tuning,
        tolerance);
  }
}
