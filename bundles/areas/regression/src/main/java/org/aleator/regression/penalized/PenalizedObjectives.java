package org.aleator.regression.penalized;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.regression.GlmFamily;
import org.aleator.api.regression.Link;
import org.aleator.api.regression.ModelMatrix;
import org.aleator.api.regression.PenalizedProblem;
import org.aleator.api.regression.Penalty;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.design.ModelFrame;
import org.aleator.regression.families.ContinuousFamilies;
import org.aleator.regression.families.VarianceFamily;
import org.aleator.regression.reweighted.VarianceFunction;

/** Checks a penalised problem, and turns its names into a loss and a penalty. */
final class PenalizedObjectives {

  private PenalizedObjectives() {}

  static PenalizedObjective of(
      PenalizedProblem asked, GlmFamily family, ModelFrame design, Run run) {
    Optional<String> loss = asked.loss();
    boolean gaussian = family instanceof ContinuousFamilies.Gaussian;
    Link link = run.use(Link.class, family.defaultLink());
    // A path begins at eta = 0, and its criteria take the deviance as it is.
    boolean suited =
        gaussian
            || (!family.hasDispersion()
                && family.variance(link.mean(0)) > 0
                && Double.isFinite(link.mean(0)));
    if (!suited || (loss.isPresent() && !gaussian)) {
      throw new InputException(
          "Give --family gaussian, binomial or poisson, or another without a dispersion, or else a formula as --loss.");
    }
    if (design.categorical() && family.support().upper() != 1 && loss.isEmpty()) {
      throw new InputException(
          "The response is text or a pair of counts, which needs --family binomial.");
    }
    VarianceFunction variance = VarianceFamily.functionOf(family);
    variance.check(design.y());
    if (!gaussian) {
      double[] means = DesignColumns.filled(design.y().length, link.mean(0));
      run.nested(
              inner -> family.estimateShape(design.withMeans(means, Double.NaN), inner),
              warning -> {})
          .ifPresent(
              shape -> {
                throw new InputException(
                    "A penalised fit cannot estimate "
                        + shape.name()
                        + ". Give --"
                        + shape.name()
                        + ".");
              });
    }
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
            .orElseGet(() -> new RowLoss.Deviance(link, variance));
    Penalty chosen = asked.penalty().resolve(Penalty.class, run).algorithm();
    if (asked.groups().isPresent() && !(chosen instanceof Penalty.Grouped)) {
      throw new InputException(
          "--groups is only for penalties on groups, such as group and sparse-group.");
    }
    return new PenalizedObjective(
        new RegressionProblem(x.slopes(), design.y(), design.weights()),
        x.offset(),
        rowLoss,
        gaussian && loss.isEmpty(),
        chosen,
        blocks(x, chosen instanceof Penalty.Grouped, asked.groups()),
        x.intercept(),
        asked.standardize());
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
