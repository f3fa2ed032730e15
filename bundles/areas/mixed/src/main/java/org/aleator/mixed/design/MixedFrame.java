package org.aleator.mixed.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.regression.Design;
import org.aleator.api.regression.DesignBuilder;
import org.aleator.api.regression.LinearFitter;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.api.regression.RegressionProblem;

/** A mixed formula applied to a table. */
public record MixedFrame(MixedFormula formula, Design fixed, List<Grouping> groupings) {
  /** On the rows that are complete in every term. */
  public static MixedFrame of(ModelSpecification model, Run run) {
    DesignBuilder designs = run.use(DesignBuilder.class);
    MixedFormula formula = MixedFormula.of(model.formula(), designs);
    Set<String> further = new LinkedHashSet<>();
    Map<Set<String>, List<MixedFormula.Term>> byGrouping = new LinkedHashMap<>();
    for (MixedFormula.Term term : formula.random()) {
      for (String column : term.columns()) {
        further.add(model.data().column(column.replace("`", "")).name());
      }
      ModelSpecification effects =
          ModelSpecification.of(model.data(), formula.response() + " ~ " + term.effects());
      if (!term.effects().equals("1")) {
        further.addAll(
            run.nested(
                inner ->
                    designs.build(effects, List.of(), inner).recipe().inputs(model.data(), inner),
                warning -> {}));
      }
      byGrouping.computeIfAbsent(Set.copyOf(term.columns()), key -> new ArrayList<>()).add(term);
    }
    if (designs.split(formula.fixed(), ".").size() > 1
        && formula.random().stream().anyMatch(term -> !term.effects().equals("1"))) {
      throw new InputException("Beside a random slope, a dot is ambiguous. Name the fixed terms.");
    }
    Design fixed = designs.build(model.withFormula(formula.fixed()), List.copyOf(further), run);
    List<Grouping> groupings =
        byGrouping.values().stream()
            .map(
                terms -> Grouping.of(terms, formula.response(), fixed.data(), fixed.weights(), run))
            .toList();
    for (Grouping grouping : groupings) {
      if (grouping.levels() < 2) {
        throw new InputException(
            "The grouping "
                + grouping.name()
                + " has one level, and a variance needs at least two.");
      }
      requireDistinct(grouping, groupings, fixed, run);
      if (grouping.levels() < 5) {
        run.warn(
            "The grouping "
                + grouping.name()
                + " has only "
                + grouping.levels()
                + " levels, which say little about its variance. Consider making it a fixed term.");
      }
    }
    return new MixedFrame(formula, fixed, groupings);
  }

  /**
   * Refuses effects that another grouping or the fixed terms have too, since nothing can tell their
   * variance.
   */
  private static void requireDistinct(
      Grouping grouping, List<Grouping> all, Design fixed, Run run) {
    int[] codes = grouping.factor().codes();
    for (Grouping other : all.subList(0, all.indexOf(grouping))) {
      if (other.levels() == grouping.levels()
          && !Collections.disjoint(other.names(), grouping.names())
          && Arrays.stream(other.factor().rows())
              .allMatch(rows -> Arrays.stream(rows).allMatch(i -> codes[i] == codes[rows[0]]))) {
        throw new InputException(
            "The groupings "
                + other.name()
                + " and "
                + grouping.name()
                + " divide the rows in the same way, so their variances cannot be told apart. Keep one.");
      }
    }
    double[][] x = fixed.x().columns();
    for (int j = 0; j < grouping.width() && grouping.levels() <= x.length; j++) {
      // If one irregular choice of the effects is a combination of the fixed columns, all are.
      double[] z = grouping.z()[j];
      double[] probe =
          IntStream.range(0, z.length)
              .mapToDouble(i -> z[i] * Math.sin(1 + (double) codes[i] * codes[i]))
              .toArray();
      double[] left =
          run.use(LinearFitter.class).fit(RegressionProblem.of(x, probe), run).residuals();
      if (OrthonormalColumns.dot(left, left) < 1e-18 * OrthonormalColumns.dot(probe, probe)) {
        throw new InputException(
            "The fixed terms already have a coefficient for each level of "
                + grouping.name()
                + ", so its variance cannot be told. Make it fixed or random, and not both.");
      }
    }
  }

  /** How many rows have weight. */
  public int used() {
    return (int) Arrays.stream(fixed.weights()).filter(w -> w > 0).count();
  }
}
