package org.aleator.regression.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.regression.DesignRecipe;
import org.aleator.api.regression.ModelMatrix;

/** A recipe with its formula parsed, so that a row costs only its look-ups and products. */
public final class CompiledRecipe implements DesignRecipe {
  private final Recipe recipe;
  private final boolean intercept;
  private final List<RowVariable> variables = new ArrayList<>();
  private final List<ToDoubleFunction<Map<String, ?>>> offsets;
  private final Multiplicand[][] terms;

  /** The first column of each term, and then the width. */
  private final int[] starts;

  private final int size;

  /**
   * One variable of a term. The columns of the first vary fastest.
   *
   * @param at where its values are among those of all variables
   * @param from 1 if it is a factor that loses its first level
   * @param stride how far one of its columns is from the next in the design
   */
  private record Multiplicand(int at, int width, boolean factor, int from, int stride) {}

  /** Parses a recipe. */
  public CompiledRecipe(Recipe recipe, Run run) {
    this.recipe = recipe;
    ModelTerms formula = new ModelTerms(recipe.formula(), recipe.dot());
    intercept = formula.intercept;
    offsets = formula.offsets.stream().map(name -> RowVariable.number(name, recipe, run)).toList();
    terms = new Multiplicand[formula.terms.size()][];
    starts = new int[terms.length + 1];
    starts[0] = intercept ? 1 : 0;
    Map<Integer, Multiplicand> known = new HashMap<>();
    boolean constantSpanned = intercept;
    int next = 0;
    for (int t = 0; t < terms.length; t++) {
      List<Multiplicand> product = new ArrayList<>();
      int stride = 1;
      for (int v : formula.terms.get(t)) {
        Multiplicand first = known.get(v);
        if (first == null) {
          RowVariable variable = RowVariable.of(formula.variables.get(v), recipe, run);
          first = new Multiplicand(next, variable.width(), variable.factor(), 0, 1);
          known.put(v, first);
          variables.add(variable);
          next += variable.size();
        }
        int from =
            first.factor() && constantSpanned && ModelMatrices.hasMargin(formula.terms, t, v)
                ? 1
                : 0;
        constantSpanned |= first.factor();
        product.add(new Multiplicand(first.at(), first.width(), first.factor(), from, stride));
        stride *= first.width() - from;
      }
      terms[t] = product.toArray(new Multiplicand[0]);
      starts[t + 1] = starts[t] + stride;
    }
    size = next;
  }

  @Override
  public Object shown() {
    return recipe;
  }

  @Override
  public List<String> inputs(Table table, Run run) {
    return List.copyOf(ModelMatrices.needs(recipe, table, run));
  }

  @Override
  public ModelMatrix matrix(Table table, Run run) {
    return ModelMatrices.of(recipe, table, run);
  }

  @Override
  public int width() {
    return starts[terms.length];
  }

  @Override
  public double[] columns(Map<String, ?> row) {
    double[] values = values(row);
    double[] columns = new double[width()];
    if (!isFinite(values)) {
      Arrays.fill(columns, Double.NaN);
      return columns;
    }
    Arrays.fill(columns, 0, starts[0], 1);
    for (int t = 0; t < terms.length; t++) {
      expand(terms[t], 0, starts[t], 1, values, columns, true);
    }
    return columns;
  }

  @Override
  public double linearPredictor(Map<String, ?> row, double[] coefficients) {
    if (coefficients.length != width()) {
      throw new InputException(
          "There are " + coefficients.length + " coefficients for " + width() + " columns.");
    }
    double[] values = values(row);
    double sum = intercept && !Double.isNaN(coefficients[0]) ? coefficients[0] : 0;
    for (int k = 0; k < offsets.size(); k++) {
      sum += offsets.get(k).applyAsDouble(row);
    }
    if (!isFinite(values) || !Double.isFinite(sum)) {
      return Double.NaN;
    }
    for (int t = 0; t < terms.length; t++) {
      sum += expand(terms[t], 0, starts[t], 1, values, coefficients, false);
    }
    return sum;
  }

  private double[] values(Map<String, ?> row) {
    double[] values = new double[size];
    for (int v = 0, at = 0; v < variables.size(); v++) {
      RowVariable variable = variables.get(v);
      variable.reader().read(row, values, at);
      at += variable.size();
    }
    return values;
  }

  private static boolean isFinite(double[] values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Visits the columns of a term that can be other than 0: to write them, or to sum their products
   * with an array.
   */
  private static double expand(
      Multiplicand[] term,
      int depth,
      int column,
      double product,
      double[] values,
      double[] array,
      boolean write) {
    if (depth == term.length) {
      if (write) {
        array[column] = product;
      }
      return Double.isNaN(array[column]) ? 0 : product * array[column];
    }
    Multiplicand part = term[depth];
    if (part.factor()) {
      int level = (int) values[part.at()] - part.from();
      return level < 0
          ? 0
          : expand(term, depth + 1, column + level * part.stride(), product, values, array, write);
    }
    double sum = 0;
    for (int j = 0; j < part.width(); j++) {
      sum +=
          expand(
              term,
              depth + 1,
              column + j * part.stride(),
              product * values[part.at() + j],
              values,
              array,
              write);
    }
    return sum;
  }
}
