package org.aleator.regression.design;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.regression.GlmFamily;
import org.aleator.api.regression.ModelMatrix;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.api.regression.StandardErrors;
import org.aleator.kernels.Vectors;

/**
 * A formula applied to a table: the one step that every fit starts from.
 *
 * @param recipe how to do it again for new data
 * @param table the rows that have no missing value
 * @param x the right side
 * @param y the response; of two levels the second is 1, and cbind(successes, failures) is a
 *     proportion
 * @param weights the weights, times the trials of a proportion
 * @param omitted how many rows were left out
 * @param trials for a response that was cbind() or a factor: the trials of each row
 */
public record ModelFrame(
    Recipe recipe,
    Table table,
    ModelMatrix x,
    double[] y,
    double[] weights,
    int omitted,
    Optional<double[]> trials) {
  /** Whether the response was a factor or cbind(). */
  public boolean categorical() {
    return trials.isPresent();
  }

  /** The two sides of a formula. */
  public static List<String> sides(String formula) {
    FormulaTokens.checkSize(formula);
    List<String> sides = FormulaTokens.split(FormulaTokens.of(formula), Set.of("~"));
    if (sides.size() != 2 || sides.contains("")) {
      throw new InputException(
          "The formula \""
              + formula
              + "\" needs a response, one ~ and a right side, with balanced brackets: y ~ x.");
    }
    return sides;
  }

  /** The design of a model, with its weights. */
  public static ModelFrame of(ModelSpecification model, Run run) {
    requireModelErrors(model);
    return of(model.data(), model.formula(), model.weights(), List.of(), run);
  }

  /** Refuses sandwich errors, for a fit that has none. */
  public static void requireModelErrors(ModelSpecification model) {
    if (!model.errors().equals(StandardErrors.MODEL)) {
      throw new InputException(
          "This fit has no choice of standard errors: --se is for ols without --covariance, and for glm.");
    }
  }

  /** The responses beside their fitted means. */
  public GlmFamily.Means withMeans(double[] mu, double deviance) {
    return new GlmFamily.Means(y, mu, weights, trials.orElse(weights), deviance);
  }

  /** For a fit that has no use for weights, an offset or a categorical response. */
  public static ModelFrame plain(ModelSpecification model, Run run) {
    if (model.weights().isPresent()) {
      throw new InputException("This fit takes no weights.");
    }
    ModelFrame design = of(model, run);
    if (!Arrays.equals(design.problem().response(), design.y())
        || design.x().slopes().length == 0) {
      throw new InputException(
          "This fit needs at least one term besides the intercept, and takes no offset.");
    }
    return design;
  }

  /**
   * The design. Further expressions that the fit reads must have no gaps either, and a dot leaves
   * them out.
   */
  public static ModelFrame of(
      Table data, String text, Optional<String> weighting, List<String> further, Run run) {
    return of(data, text, weighting, further, List.of(), run);
  }

  /** The same, with more columns that a dot leaves out. */
  public static ModelFrame of(
      Table data,
      String text,
      Optional<String> weighting,
      List<String> further,
      List<String> hidden,
      Run run) {
    if (data.rowCount() == 0) {
      throw new InputException("The data have no rows.");
    }
    List<String> others = Stream.concat(weighting.stream(), further.stream()).toList();
    others.forEach(FormulaTokens::checkSize);
    List<String> dot =
        FormulaTokens.of(text).contains(".")
            ? data.names().stream()
                .filter(name -> !others.contains(name) && !hidden.contains(name))
                .toList()
            : List.of();
    ModelTerms formula = new ModelTerms(text, dot);
    Set<String> needed = new LinkedHashSet<>(ModelVariables.needs(formula.response, data, run));
    needed.addAll(ModelMatrices.needs(formula, data, run));
    others.forEach(other -> needed.addAll(ModelVariables.needs(other, data, run)));
    Set<String> finite = finite(data, List.copyOf(needed), run);
    needed.removeAll(finite);
    Table table = needed.isEmpty() ? data : data.complete(needed, run);
    Recipe recipe = new Recipe(text, dot, new LinkedHashMap<>(), new LinkedHashMap<>());
    ModelVariables variables = new ModelVariables(table, recipe, true, finite, run);
    ModelMatrix x = ModelMatrices.of(formula, variables);
    double[] weights =
        weighting
            .map(name -> notNegative("weight", variables.numbers(name)))
            .orElseGet(
                () -> x.intercept() ? x.columns()[0] : DesignColumns.filled(table.rowCount(), 1));
    if (weighting.isPresent() && Vectors.sum(weights) == 0) {
      throw new InputException("Every weight is 0, so no data is left.");
    }
    if (x.names().isEmpty()) {
      throw new InputException(
          "The formula \""
              + text
              + "\" has no terms and no intercept, so there is nothing to fit.");
    }
    int omitted = data.rowCount() - table.rowCount();
    VariableCall call = VariableCall.of(formula.response);
    if (call.function().equals("cbind") && call.arguments().size() == 2) {
      double[] successes = notNegative("count", variables.numbers(call.arguments().get(0)));
      double[] trials =
          Vectors.plus(
              successes, 1, notNegative("count", variables.numbers(call.arguments().get(1))));
      return new ModelFrame(
          recipe,
          table,
          x,
          DesignColumns.tabulate(trials.length, i -> trials[i] == 0 ? 0 : successes[i] / trials[i]),
          DesignColumns.tabulate(trials.length, i -> trials[i] * weights[i]),
          omitted,
          Optional.of(trials));
    }
    ModelVariables.Part response = variables.part(formula.response);
    if (response.columns().length != (response.factor() ? 2 : 1)) {
      throw new InputException(
          "The response "
              + formula.response
              + " must be one column of numbers, or have two levels, and it has "
              + response.columns().length
              + ". For more classes there is learning:classify.");
    }
    return new ModelFrame(
        recipe,
        table,
        x,
        response.columns()[response.factor() ? 1 : 0],
        weights,
        omitted,
        response.factor()
            ? Optional.of(DesignColumns.filled(table.rowCount(), 1))
            : Optional.empty());
  }

  /**
   * The columns that have a finite sum, which is much quicker to find than to look at each cell.
   */
  private static Set<String> finite(Table data, List<String> names, Run run) {
    boolean[] finite = new boolean[names.size()];
    int size = 1 + 100_000 / data.rowCount();
    run.parallel(
        (finite.length + size - 1) / size,
        part -> {
          for (int j = part * size; j < Math.min(finite.length, (part + 1) * size); j++) {
            Column column = data.column(names.get(j));
            finite[j] = column.isNumeric() && Double.isFinite(Vectors.sum(column.numbers()));
          }
        });
    return IntStream.range(0, finite.length)
        .filter(j -> finite[j])
        .mapToObj(names::get)
        .collect(Collectors.toSet());
  }

  private static double[] notNegative(String what, double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (values[i] < 0) {
        throw new InputException(
            "The "
                + what
                + " in row "
                + (i + 1)
                + " is "
                + values[i]
                + ", and none may be negative.");
      }
    }
    return values;
  }

  /** The values of a further expression. */
  public double[] numbers(String expression, Run run) {
    return new ModelVariables(table, recipe, true, Set.of(), run).numbers(expression);
  }

  /** The number of rows that have weight. */
  public int used() {
    // Without weights, the intercept's ones stand for them.
    if (weights == x.columns()[0] && x.intercept()) {
      return weights.length;
    }
    int used = 0;
    for (double weight : weights) {
      used += weight > 0 ? 1 : 0;
    }
    return used;
  }

  /** Returns this, unless there are more columns than rows. */
  public ModelFrame requireTall() {
    if (x.columns().length > used()) {
      throw new InputException(
          "The design has more columns ("
              + x.columns().length
              + ") than rows ("
              + used()
              + "), so it has no single fit. Use regression:penalized (lasso, ridge) or regression:path.");
    }
    return this;
  }

  /** The problem of a numeric response, less the offset. */
  public RegressionProblem problem() {
    if (categorical()) {
      throw new InputException(
          "The response is text or a pair of counts, and this fit needs numbers. Use regression:glm --family binomial.");
    }
    return new RegressionProblem(
        x.columns(),
        Vectors.largest(x.offset()) == 0 ? y : Vectors.plus(y, -1, x.offset()),
        weights);
  }
}
