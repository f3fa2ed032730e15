package org.aleator.regression.penalized;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.regression.PenalizedProblem;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.regression.design.EnumNames;
import org.aleator.regression.design.ModelFrame;
import org.aleator.regression.design.ModelMatrix;
import org.aleator.regression.glm.GlmFamily;

/** Checks a penalised problem, and turns its names into a loss and a penalty. */
final class PenalizedObjectives {
  private static final List<String> PARAMETERS = List.of("alpha", "a", "gamma", "q");

  private PenalizedObjectives() {}

  static PenalizedObjective of(PenalizedProblem asked, ModelFrame design, Run run) {
    GlmFamily family = GlmFamily.named(asked.family());
    Optional<String> loss = asked.loss();
    if (family == GlmFamily.GAMMA
        || family == GlmFamily.QUASI
        || (loss.isPresent() && family != GlmFamily.GAUSSIAN)) {
      throw new InputException(
          "Give --family gaussian, binomial or poisson, or else a formula as --loss.");
    }
    if (design.categorical() && family != GlmFamily.BINOMIAL && loss.isEmpty()) {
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
    PenaltyFunction chosen = function(asked.penalty());
    return new PenalizedObjective(
        new RegressionProblem(x.slopes(), design.y(), design.weights()),
        x.offset(),
        rowLoss,
        family == GlmFamily.GAUSSIAN && loss.isEmpty(),
        chosen,
        blocks(x, chosen.isGrouped(), asked.penalty().groups()),
        x.intercept(),
        asked.standardize());
  }

  private static PenaltyFunction function(PenalizedProblem.PenaltyTerm term) {
    PenaltyFunction.Shape penalty =
        EnumNames.parse(PenaltyFunction.Shape.class, "penalty", term.name());
    for (String name : term.parameters().keySet()) {
      if (!PARAMETERS.contains(name)) {
        throw InputException.unknown("parameter of a penalty named", name, PARAMETERS);
      }
    }
    Optional<Double> alpha = Optional.ofNullable(term.parameters().get("alpha"));
    Optional<Double> a = Optional.ofNullable(term.parameters().get("a"));
    Optional<Double> gamma = Optional.ofNullable(term.parameters().get("gamma"));
    Optional<Double> q = Optional.ofNullable(term.parameters().get("q"));
    if (!(alpha.orElse(0.0) >= 0
        && alpha.orElse(0.0) <= 1
        && a.orElse(3.0) > 2
        && gamma.orElse(1.0) > 0
        && q.orElse(1.0) > 0
        && q.orElse(1.0) <= 10)) {
      throw new InputException(
          "A penalty needs alpha from 0 to 1, a above 2, gamma above 0, and q above 0 and up to 10.");
    }

    only(
        penalty,
        "alpha",
        alpha,
        PenaltyFunction.Shape.ELASTIC_NET,
        PenaltyFunction.Shape.MNET,
        PenaltyFunction.Shape.SPARSE_GROUP);
    only(penalty, "a", a, PenaltyFunction.Shape.SCAD);
    only(
        penalty,
        "gamma",
        gamma,
        PenaltyFunction.Shape.MCP,
        PenaltyFunction.Shape.MNET,
        PenaltyFunction.Shape.ADAPTIVE);
    only(penalty, "q", q, PenaltyFunction.Shape.BRIDGE);
    only(
        penalty,
        "groups",
        term.groups(),
        PenaltyFunction.Shape.GROUP,
        PenaltyFunction.Shape.SPARSE_GROUP);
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

  private static void only(
      PenaltyFunction.Shape penalty,
      String name,
      Optional<?> value,
      PenaltyFunction.Shape... shapes) {
    if (value.isPresent() && !List.of(shapes).contains(penalty)) {
      throw new InputException(
          "--"
              + name
              + " is only for these penalties: "
              + Arrays.stream(shapes).map(EnumNames::of).collect(Collectors.joining(", "))
              + ".");
    }
  }

  private static int[][] blocks(ModelMatrix x, boolean grouped, Optional<double[]> groups) {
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
