package org.aleator.regression.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.regression.ModelMatrix;
import org.aleator.kernels.Vectors;

/** Makes the columns of the right side of a formula. */
public final class ModelMatrices {
  private ModelMatrices() {}

  /**
   * The columns of a finished fit, for new rows with no gap in the columns that it {@link #needs}.
   */
  public static ModelMatrix of(Recipe recipe, Table table, Run run) {
    Recipe known =
        new Recipe(
            recipe.formula(),
            recipe.dot(),
            new HashMap<>(recipe.levels()),
            new HashMap<>(recipe.bases()));
    return of(
        new ModelTerms(recipe.formula(), recipe.dot()),
        new ModelVariables(table, known, false, Set.of(), run));
  }

  /** The columns of the table that the right side reads. */
  public static Set<String> needs(Recipe recipe, Table table, Run run) {
    return needs(new ModelTerms(recipe.formula(), recipe.dot()), table, run);
  }

  static Set<String> needs(ModelTerms formula, Table table, Run run) {
    Set<String> needed = new LinkedHashSet<>();
    Set<String> used = new LinkedHashSet<>();
    formula.terms.forEach(term -> term.forEach(v -> used.add(formula.variables.get(v))));
    used.addAll(formula.offsets);
    used.forEach(variable -> needed.addAll(ModelVariables.needs(variable, table, run)));
    return needed;
  }

  static ModelMatrix of(ModelTerms formula, ModelVariables variables) {
    int rows = variables.table().rowCount();
    List<String> names = new ArrayList<>();
    List<String> terms = new ArrayList<>();
    List<double[]> columns = new ArrayList<>();
    if (formula.intercept) {
      names.add(ModelMatrix.INTERCEPT);
      terms.add(ModelMatrix.INTERCEPT);
      columns.add(DesignColumns.filled(rows, 1));
    }
    Map<Integer, ModelVariables.Part> parts = new HashMap<>();
    boolean constantSpanned = formula.intercept;
    for (int t = 0; t < formula.terms.size(); t++) {
      Map<String, double[]> product = Map.of();
      StringJoiner label = new StringJoiner(":");
      for (int v : formula.terms.get(t)) {
        String name = formula.variables.get(v);
        ModelVariables.Part part = parts.computeIfAbsent(v, key -> variables.part(name));
        boolean contrasts = part.factor() && constantSpanned && hasMargin(formula.terms, t, v);
        constantSpanned |= part.factor();
        label.add(name);
        if (!product.isEmpty()) {
          variables.requireRoom(label.toString(), (long) product.size() * part.columns().length);
        }
        product = multiply(product, name, part, contrasts ? 1 : 0);
      }
      names.addAll(product.keySet());
      terms.addAll(Collections.nCopies(product.size(), label.toString()));
      columns.addAll(product.values());
    }
    double[] offset = new double[rows];
    formula.offsets.forEach(name -> Vectors.axpy(1, variables.numbers(name), 0, offset, 0, rows));
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name)) {
        throw new InputException(
            "Two columns of the design would be named " + name + ". Rename a column of the data.");
      }
    }
    return new ModelMatrix(
        names, terms, columns.toArray(double[][]::new), offset, formula.intercept);
  }

  /**
   * A factor loses its first level if an earlier term holds the rest of its term (Chambers and
   * Hastie, 1992).
   */
  static boolean hasMargin(List<List<Integer>> terms, int t, int variable) {
    List<Integer> rest = terms.get(t).stream().filter(v -> v != variable).toList();
    return rest.isEmpty()
        || terms.subList(0, t).stream().anyMatch(earlier -> earlier.containsAll(rest));
  }

  private static Map<String, double[]> multiply(
      Map<String, double[]> left, String name, ModelVariables.Part part, int from) {
    Map<String, double[]> product = new LinkedHashMap<>();
    for (int j = from; j < part.columns().length; j++) {
      double[] right = part.columns()[j];
      String label = name + part.suffixes().get(j);
      if (left.isEmpty()) {
        product.put(label, right);
      }
      left.forEach(
          (key, column) ->
              product.put(
                  key + ":" + label,
                  DesignColumns.tabulate(right.length, i -> column[i] * right[i])));
    }
    return product;
  }
}
