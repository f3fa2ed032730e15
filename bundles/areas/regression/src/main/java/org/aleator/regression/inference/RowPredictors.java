package org.aleator.regression.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.model.Scope;
import org.aleator.api.regression.Curve;
import org.aleator.api.regression.Link;
import org.aleator.regression.design.CompiledRecipe;
import org.aleator.regression.design.Recipe;
import org.aleator.regression.design.RowExpression;

/** The functions with which a stored fit predicts for one row. They copy what they need. */
final class RowPredictors {
  private RowPredictors() {}

  static ToDoubleFunction<Map<String, ?>> of(
      String kind, Recipe design, Link link, Map<String, double[]> numbers, Run run) {
    if (kind.equals("nonlinear")) {
      return RowExpression.of(design.formula(), constants(numbers), design.bases(), run);
    }
    CompiledRecipe recipe = new CompiledRecipe(design, run);
    if (kind.equals("additive")) {
      return additive(recipe, numbers);
    }
    double[] b = copy(numbers, "coefficients");
    if (b.length != recipe.width()) {
      throw new InputException(
          "The stored fit is damaged: it has "
              + b.length
              + " coefficients, and its formula makes "
              + recipe.width()
              + " columns.");
    }
    return row -> {
      double eta = recipe.linearPredictor(row, b);
      return Double.isNaN(eta) ? eta : link.mean(eta);
    };
  }

  /** The parameters and constants of a nonlinear fit. */
  static Scope constants(Map<String, double[]> numbers) {
    Scope scope = Scope.empty();
    for (Map.Entry<String, double[]> entry : numbers.entrySet()) {
      double[] value = entry.getValue();
      scope =
          value.length == 1
              ? scope.with(entry.getKey(), value[0])
              : scope.with(entry.getKey(), value);
    }
    return scope;
  }

  private static ToDoubleFunction<Map<String, ?>> additive(
      CompiledRecipe recipe, Map<String, double[]> numbers) {
    double[] constant = copy(numbers, "constant");
    List<Curve> curves = new ArrayList<>();
    for (int j = 0; numbers.containsKey("knots" + j); j++) {
      Curve curve =
          new Curve(
              copy(numbers, "knots" + j), copy(numbers, "values" + j), copy(numbers, "slopes" + j));
      curves.add(curve);
    }
    int first = recipe.width() - curves.size();
    Recipe.require(constant.length == 1 && first >= 0 && first <= 1, "the terms");
    return row -> {
      double[] x = recipe.columns(row);
      double sum = constant[0];
      for (int j = first; j < x.length; j++) {
        sum += curves.get(j - first).at(x[j]);
      }
      return sum;
    };
  }

  private static double[] copy(Map<String, double[]> numbers, String name) {
    double[] values = numbers.get(name);
    if (values == null) {
      throw new InputException("The stored fit lacks \"" + name + "\".");
    }
    return values.clone();
  }
}
