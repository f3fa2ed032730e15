package org.aleator.regression.commands;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.Option;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.api.regression.PenalizedProblem;
import org.aleator.regression.design.EnumNames;
import org.aleator.regression.glm.GlmFamily;
import org.aleator.regression.penalized.PenaltyFunction;

/** The options that state a penalised problem. */
public record PenaltyOptions(
    @Option(value = "The penalty", byDefault = "lasso") PenaltyFunction.Shape penalty,
    @Option(
            value =
                "For elastic-net, mnet and sparse-group: the share of L1 or mcp; by default 0.5",
            min = 0,
            max = 1)
        Optional<Double> alpha,
    @Option(value = "For scad; by default 3.7", above = 2) Optional<Double> a,
    @Option(
            value =
                "For mcp and mnet, by default 3; for adaptive the power of the weights, by default 1",
            above = 0)
        Optional<Double> gamma,
    @Option(value = "The power of bridge; by default 0.5", above = 0, max = 10) Optional<Double> q,
    @Option("A group's number for each column but the intercept; by default each term is a group")
        Optional<double[]> groups,
    @Option(
            value = "Whether to penalise the coefficients of columns with variance 1",
            byDefault = "true")
        boolean standardize,
    @Option(value = "gaussian, binomial or poisson", byDefault = "gaussian") GlmFamily family,
    @Option("The loss of a row, as a smooth formula in y and eta, in place of a family")
        Optional<String> loss) {
  PenalizedProblem problem(
      ModelSpecification model, PenalizedProblem.Tuning tuning, double tolerance) {
    Map<String, Double> parameters = new HashMap<>();
    alpha.ifPresent(value -> parameters.put("alpha", value));
    a.ifPresent(value -> parameters.put("a", value));
    gamma.ifPresent(value -> parameters.put("gamma", value));
    q.ifPresent(value -> parameters.put("q", value));
    return new PenalizedProblem(
        model,
        EnumNames.of(family),
        loss,
        new PenalizedProblem.PenaltyTerm(EnumNames.of(penalty), parameters, groups),
        standardize,
        tuning,
        tolerance);
  }
}
