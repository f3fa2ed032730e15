package org.aleator.regression.design;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.aleator.api.Run;
import org.aleator.api.model.Scope;
import org.aleator.api.regression.Factor;
import org.jspecify.annotations.Nullable;

/**
 * One variable of a formula, found from one row.
 *
 * @param width its columns; a factor has one for every level
 * @param factor whether its value is the position of its level, in place of its columns
 * @param reader finds it
 */
record RowVariable(int width, boolean factor, Reader reader) {
  /** Writes a variable's value or values from a place on. A missing one is NaN. */
  @FunctionalInterface
  interface Reader {
    void read(Map<String, ?> row, double[] out, int at);
  }

  /** How many values the reader writes. */
  int size() {
    return factor ? 1 : width;
  }

  static RowVariable of(String variable, Recipe recipe, Run run) {
    List<String> levels = recipe.levels().get(variable);
    if (levels != null) {
      return factor(variable, List.copyOf(levels), recipe, run);
    }
    VariableCall call =
        FormulaTokens.isOneName(variable) ? VariableCall.bare(variable) : VariableCall.of(variable);
    Recipe.require(!ModelVariables.FACTORS.contains(call.function()), variable);
    if (!BasisExpansions.NAMES.contains(call.function())) {
      ToDoubleFunction<Map<String, ?>> value = number(variable, recipe, run);
      return new RowVariable(1, false, (row, out, at) -> out[at] = value.applyAsDouble(row));
    }
    Recipe.require(recipe.bases().containsKey(variable), variable);
    double[] learnt = recipe.bases().getOrDefault(variable, new double[0]).clone();
    Recipe.require(BasisExpansions.couldLearn(call, learnt), variable);
    ToDoubleFunction<Map<String, ?>> value = number(call.arguments().get(0), recipe, run);
    int width = BasisExpansions.row(call, learnt, 0).length;
    return new RowVariable(
        width,
        false,
        (row, out, at) -> {
          double x = value.applyAsDouble(row);
          if (Double.isFinite(x)) {
            System.arraycopy(BasisExpansions.row(call, learnt, x), 0, out, at, width);
          } else {
            Arrays.fill(out, at, at + width, Double.NaN);
          }
        });
  }

  static ToDoubleFunction<Map<String, ?>> number(String variable, Recipe recipe, Run run) {
    return RowExpression.of(inner(variable), Scope.empty(), recipe.bases(), run);
  }

  /** Without the calls that leave a column as it is. */
  private static String inner(String variable) {
    if (FormulaTokens.isOneName(variable)) {
      return variable;
    }
    VariableCall call = VariableCall.of(variable);
    return ModelVariables.FACTORS.contains(call.function())
            || ModelVariables.TRANSPARENT.contains(call.function())
        ? inner(call.arguments().get(0))
        : variable;
  }

  private static RowVariable factor(String variable, List<String> levels, Recipe recipe, Run run) {
    Map<String, Integer> codes = new HashMap<>();
    levels.forEach(level -> codes.put(level, codes.size()));
    String source = inner(variable);
    Function<Map<String, ?>, @Nullable Object> cell;
    if (FormulaTokens.isOneName(source)) {
      String column = FormulaTokens.unquoted(source);
      cell = row -> Factor.valueIn(row, column);
    } else {
      ToDoubleFunction<Map<String, ?>> value = number(source, recipe, run);
      boolean logical = codes.containsKey("TRUE");
      cell =
          row -> {
            double x = value.applyAsDouble(row);
            return logical && !Double.isNaN(x) ? (Object) (x == 0 ? "FALSE" : "TRUE") : (Object) x;
          };
    }
    return new RowVariable(
        levels.size(),
        true,
        (row, out, at) -> {
          Object value = cell.apply(row);
          String label = Factor.label(value);
          Integer code = label == null ? null : codes.get(label);
          if (label != null
              && code == null
              && (value instanceof Boolean || value instanceof Enum<?>)) {
            code = codes.get(value.toString().toUpperCase(Locale.ROOT));
          }
          if (label != null && code == null) {
            throw ModelVariables.newLevel(variable, label, levels);
          }
          out[at] = code == null ? Double.NaN : code;
        });
  }
}
