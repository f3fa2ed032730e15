package org.aleator.regression.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.regression.Factor;
import org.aleator.kernels.Vectors;

/**
 * Works out the variables of a formula on a table without gaps.
 *
 * @param learning whether what the recipe lacks is learnt from the table; if not, a column that has
 *     no levels there was numeric, and must be so again
 * @param checked the columns that are known to be finite
 */
record ModelVariables(Table table, Recipe recipe, boolean learning, Set<String> checked, Run run) {
  private static final long MOST_CELLS = 200_000_000;
  static final Set<String> FACTORS = Set.of("factor", "as.factor", "relevel");
  static final Set<String> TRANSPARENT = Set.of("I", "offset", "s");
  private static final Set<String> LOGICAL = Set.of("<", ">", "<=", ">=", "==", "!=", "&&", "||");

  /**
   * The columns of one variable, with what each adds to its name. A factor has one for every level.
   */
  record Part(List<String> suffixes, double[][] columns, boolean factor) {}

  /** The columns of the table that a variable reads. */
  static List<String> needs(String variable, Table table, Run run) {
    if (table.find(FormulaTokens.unquoted(variable)).isPresent()) {
      return List.of(FormulaTokens.unquoted(variable));
    }
    if (FormulaTokens.of(variable).size() == 1 && FormulaTokens.isName(variable)) {
      throw InputException.unknown("column", FormulaTokens.unquoted(variable), table.names());
    }
    VariableCall call = VariableCall.of(variable);
    if (call.function().equals("cbind")) {
      return call.arguments().stream().flatMap(part -> needs(part, table, run).stream()).toList();
    }
    if (FACTORS.contains(call.function())
        || TRANSPARENT.contains(call.function())
        || call.function().equals(ColumnSummaries.SCALE)
        || BasisExpansions.NAMES.contains(call.function())) {
      return needs(call.arguments().get(0), table, run);
    }
    Formula formula =
        run.use(Language.class)
            .formula(ColumnSummaries.withoutScale(variable), Scope.empty().with(table), run);
    if (!formula.variables().isEmpty()) {
      throw InputException.unknown("column", formula.variables().get(0), table.names());
    }
    return formula.columns();
  }

  Part part(String variable) {
    VariableCall call =
        table.find(variable).isPresent() ? VariableCall.bare(variable) : VariableCall.of(variable);
    if (BasisExpansions.NAMES.contains(call.function())) {
      double[] x = numbers(call.arguments().get(0));
      Recipe.require(learning || recipe.bases().containsKey(variable), variable);
      double[] learnt =
          recipe.bases().computeIfAbsent(variable, name -> BasisExpansions.learn(call, x));
      Recipe.require(learning || BasisExpansions.couldLearn(call, learnt), variable);
      int width = BasisExpansions.row(call, learnt, x[0]).length;
      requireRoom(variable, width);
      double[][] columns = new double[width][x.length];
      for (int i = 0; i < x.length; i++) {
        run.checkpoint();
        double[] row = BasisExpansions.row(call, learnt, x[i]);
        for (int j = 0; j < width; j++) {
          columns[j][i] = row[j];
        }
      }
      return new Part(
          IntStream.rangeClosed(1, width)
              .mapToObj(j -> width == 1 ? "" : String.valueOf(j))
              .toList(),
          columns,
          false);
    }
    Column column = column(variable);
    if (call.function().equals("I")
        && FormulaTokens.split(FormulaTokens.of(call.arguments().get(0)), LOGICAL).size() > 1) {
      recipe.levels().putIfAbsent(variable, List.of("FALSE", "TRUE"));
      column =
          Column.ofText(
              variable,
              Arrays.stream(column.numbers())
                  .mapToObj(x -> x == 0 ? "FALSE" : "TRUE")
                  .toArray(String[]::new));
    }
    if (FACTORS.contains(call.function())
        || recipe.levels().containsKey(variable)
        || (!column.isNumeric() && learning)) {
      return indicators(variable, column);
    }
    return new Part(List.of(""), new double[][] {finite(variable, column.numbers())}, false);
  }

  /** Refuses a term with too many columns. */
  void requireRoom(String term, long columns) {
    run.checkpoint();
    if (columns * table.rowCount() > MOST_CELLS) {
      throw new InputException(
          "The term "
              + term
              + " has "
              + columns
              + " columns of "
              + table.rowCount()
              + " rows, and the limit is 200 million cells. Give it fewer columns in --formula.");
    }
  }

  double[] numbers(String variable) {
    return finite(variable, column(variable).numbers());
  }

  private Column column(String variable) {
    Optional<Column> plain = table.find(FormulaTokens.unquoted(variable));
    if (plain.isPresent()) {
      return plain.get();
    }
    VariableCall call = VariableCall.of(variable);
    if (FACTORS.contains(call.function()) || TRANSPARENT.contains(call.function())) {
      if (call.function().equals("relevel")) {
        call.allow(1, "ref");
      } else {
        call.allow(0);
      }
      return column(call.arguments().get(0));
    }
    double[] values =
        new ColumnSummaries(Scope.empty().with(table), recipe.bases(), learning, run)
            .evaluate(variable);
    if (values.length != table.rowCount() && values.length != 1) {
      throw new InputException(
          variable
              + " has "
              + values.length
              + " values, and there are "
              + table.rowCount()
              + " rows.");
    }
    return Column.of(
        variable,
        finite(
            variable,
            values.length == 1 ? DesignColumns.filled(table.rowCount(), values[0]) : values));
  }

  private double[] finite(String variable, double[] values) {
    if (!checked.contains(variable) && !Double.isFinite(Vectors.sum(values))) {
      for (int i = 0; i < values.length; i++) {
        if (!Double.isFinite(values[i])) {
          throw new InputException(
              variable
                  + " is "
                  + values[i]
                  + " in row "
                  + (i + 1)
                  + " of the complete rows. Leave that row out, or change the formula.");
        }
      }
    }
    return values;
  }

  private Part indicators(String variable, Column column) {
    Recipe.require(learning || recipe.levels().containsKey(variable), variable);
    List<String> labels =
        IntStream.range(0, column.size()).mapToObj(i -> String.valueOf(column.label(i))).toList();
    List<String> levels =
        recipe.levels().computeIfAbsent(variable, name -> levels(variable, column, labels));
    if (levels.size() < 2) {
      throw new InputException(
          "The factor "
              + variable
              + " has the one level \""
              + levels.get(0)
              + "\", and needs two. Take it out of the formula.");
    }
    if ((long) levels.size() * labels.size() > MOST_CELLS) {
      throw new InputException(
          "The factor "
              + variable
              + " has "
              + levels.size()
              + " levels, which is too many. If it only names the rows, take it out with - "
              + variable
              + ".");
    }
    Map<String, Integer> codes = new HashMap<>();
    levels.forEach(level -> codes.put(level, codes.size()));
    double[][] columns = new double[levels.size()][labels.size()];
    for (int i = 0; i < labels.size(); i++) {
      Integer code = codes.get(labels.get(i));
      if (code == null) {
        throw newLevel(variable, labels.get(i), levels);
      }
      columns[code][i] = 1;
    }
    return new Part(levels, columns, true);
  }

  static InputException newLevel(String variable, String label, List<String> levels) {
    return new InputException(
        "The factor "
            + variable
            + " has the new level \""
            + label
            + "\", which the fit has not seen."
            + InputException.hint(label, levels));
  }

  /** The variable as categories, with no columns made for them. */
  Factor factor(String variable) {
    Column column = column(variable);
    List<String> labels = new ArrayList<>();
    int[] codes = new int[column.size()];
    Map<Object, Integer> seen = new HashMap<>();
    boolean plain = column.isNumeric() && Vectors.largest(column.numbers()) < 1e15;
    for (int i = 0; i < codes.length; i++) {
      Object key =
          column.isMissing(i)
              ? null
              : plain ? (Object) (column.numbers()[i] + 0.0) : column.label(i);
      if (key != null && seen.putIfAbsent(key, labels.size()) == null) {
        labels.add(String.valueOf(column.label(i)));
      }
      codes[i] = key == null ? -1 : seen.getOrDefault(key, -1);
    }
    List<String> levels = levels(variable, column, labels);
    Map<String, Integer> places = new HashMap<>();
    levels.forEach(level -> places.put(level, places.size()));
    int[] sorted = labels.stream().mapToInt(label -> places.getOrDefault(label, -1)).toArray();
    return new Factor(
        levels, Arrays.stream(codes).map(code -> code < 0 ? -1 : sorted[code]).toArray());
  }

  /** In R's order, but with the reference level of relevel() first. */
  private List<String> levels(String variable, Column column, List<String> labels) {
    Comparator<String> order =
        column.isNumeric() && !column.isDate()
            ? Comparator.comparingDouble(Double::parseDouble)
            : String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.<String>reverseOrder());
    List<String> levels = new ArrayList<>(labels.stream().distinct().sorted(order).toList());
    VariableCall call =
        table.find(variable).isPresent() ? VariableCall.bare(variable) : VariableCall.of(variable);
    if (call.function().equals("relevel")) {
      String given =
          call.named()
              .getOrDefault("ref", call.arguments().size() > 1 ? call.arguments().get(1) : "");
      String reference = given.replaceFirst("^([\"'])(.*)\\1$", "$2");
      if (!levels.remove(reference)) {
        throw new InputException(
            variable
                + " needs one of the factor's levels as its second argument, to compare the others with."
                + InputException.hint(reference, levels));
      }
      levels.add(0, reference);
    }
    return List.copyOf(levels);
  }
}
