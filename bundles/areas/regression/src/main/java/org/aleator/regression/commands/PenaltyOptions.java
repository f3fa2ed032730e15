package org.aleator.regression.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.regression.design.ModelFrame;
import org.aleator.regression.design.ModelMatrix;
import org.aleator.regression.penalized.PenalizedObjective;
import org.aleator.regression.penalized.PenaltyFunction;
import org.aleator.regression.penalized.RowLoss;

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
    @Option(value = "gaussian, binomial or poisson", byDefault = "gaussian") Glm.Response family,
    @Option("The loss of a row, as a smooth formula in y and eta, in place of a family")
        Optional<String> loss) {
  PenalizedObjective problem(ModelFrame design, Run run) {
    if (family == Glm.Response.GAMMA
        || family == Glm.Response.QUASI
        || (loss.isPresent() && family != Glm.Response.GAUSSIAN)) {
      throw new InputException(
          "Give --family gaussian, binomial or poisson, or else a formula as --loss.");
    }
    if (design.categorical() && family != Glm.Response.BINOMIAL && loss.isEmpty()) {
      throw new InputException(
          "The response is text or a pair of counts, which needs --family binomial.");
    }
    family.variance().check(design.y());
    ModelMatrix x = design.x();
    if (x.slopes().length == 0) {
      throw new InputException("The formula has no term to penalise.");
    }
    RowLoss rowLoss =
        loss.<RowLoss>map(
                text ->
                    new RowLoss.Smooth(
                        run.use(Language.class)
                            .formula(text, Scope.empty(), run)
                            .function(List.of("eta", "y"))))
            .orElseGet(
                () ->
                    new RowLoss.Deviance(family.canonicalLink().functions(run), family.variance()));
    PenaltyFunction chosen = chosen();
    return new PenalizedObjective(
        new RegressionProblem(x.slopes(), design.y(), design.weights()),
        x.offset(),
        rowLoss,
        family == Glm.Response.GAUSSIAN && loss.isEmpty(),
        chosen,
        blocks(x, chosen.isGrouped()),
        x.intercept(),
        standardize);
  }

  private PenaltyFunction chosen() {
    only(
        "alpha",
        alpha,
        PenaltyFunction.Shape.ELASTIC_NET,
        PenaltyFunction.Shape.MNET,
        PenaltyFunction.Shape.SPARSE_GROUP);
    only("a", a, PenaltyFunction.Shape.SCAD);
    only(
        "gamma",
        gamma,
        PenaltyFunction.Shape.MCP,
        PenaltyFunction.Shape.MNET,
        PenaltyFunction.Shape.ADAPTIVE);
    only("q", q, PenaltyFunction.Shape.BRIDGE);
    only("groups", groups, PenaltyFunction.Shape.GROUP, PenaltyFunction.Shape.SPARSE_GROUP);
    return switch (penalty) {
      case LASSO, GARROTE -> new PenaltyFunction(penalty, 1, 1);
      case RIDGE, GROUP -> new PenaltyFunction(penalty, 0, 1);
      case ELASTIC_NET, SPARSE_GROUP -> new PenaltyFunction(penalty, alpha.orElse(0.5), 1);
      case SCAD -> new PenaltyFunction(penalty, 1, a.orElse(3.7));
      case MCP -> new PenaltyFunction(penalty, 1, gamma.orElse(3.0));
      case MNET -> new PenaltyFunction(penalty, alpha.orElse(0.5), gamma.orElse(3.0));
      case ADAPTIVE -> new PenaltyFunction(penalty, 1, gamma.orElse(1.0));
      case BRIDGE -> new PenaltyFunction(penalty, 1, q.orElse(0.5));
    };
  }

  private void only(String name, Optional<?> value, PenaltyFunction.Shape... shapes) {
    if (value.isPresent() && !List.of(shapes).contains(penalty)) {
      throw new InputException(
          "--"
              + name
              + " is only for these penalties: "
              + Arrays.stream(shapes)
                  .map(shape -> shape.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                  .collect(Collectors.joining(", "))
              + ".");
    }
  }

  private int[][] blocks(ModelMatrix x, boolean grouped) {
    int p = x.names().size() - x.first();
    if (groups.isPresent() && groups.get().length != p) {
      throw new InputException(
          "--groups needs a number for each of the "
              + p
              + " columns, and has "
              + groups.get().length
              + ".");
    }
    if (!grouped) {
      return IntStream.range(0, p).mapToObj(j -> new int[] {j}).toArray(int[][]::new);
    }
    Map<Object, List<Integer>> members = new LinkedHashMap<>();
    for (int j = 0; j < p; j++) {
      members
          .computeIfAbsent(
              groups.isPresent() ? (Object) groups.get()[j] : x.terms().get(j + x.first()),
              key -> new ArrayList<>())
          .add(j);
    }
    return members.values().stream()
        .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
        .toArray(int[][]::new);
  }
}
