package org.aleator.model.frontend.lowering;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.model.Scope;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;

/**
 * What the names of a formula stand for: variables, then constants, then columns, then pi and inf.
 */
public final class FormulaNames {
  private static final Map<String, Double> BUILT_IN =
      Map.of("pi", Math.PI, "inf", Double.POSITIVE_INFINITY);

  private final Graph graph;
  private final Scope scope;
  private final Map<String, ShapedValue> bound = new LinkedHashMap<>();
  private Function<Function<Table, double[]>, Node> columns;

  /** The names of a scope, whose columns are constants. */
  public FormulaNames(Graph graph, Scope scope) {
    this.graph = graph;
    this.scope = scope;
    this.columns = reader -> graph.constant(reader.apply(scope.table()));
  }

  /** Whether the name means something without being given as a variable. */
  public static boolean isKnown(String name, Scope scope) {
    return name.equals(":")
        || BUILT_IN.containsKey(name)
        || scope.constants().containsKey(name)
        || isColumn(name, scope);
  }

  /** Whether the name is that of a column. */
  public static boolean isColumn(String name, Scope scope) {
    return !scope.constants().containsKey(name) && scope.table().find(name).isPresent();
  }

  static boolean isLogicalColumn(String name, Scope scope) {
    return isColumn(name, scope) && isLogical(scope.table().column(name));
  }

  private static boolean isLogical(Column column) {
    return !column.isNumeric()
        && IntStream.range(0, column.size())
            .mapToObj(column::cell)
            .allMatch(
                cell ->
                    cell == null
                        || cell.equalsIgnoreCase("true")
                        || cell.equalsIgnoreCase("false"));
  }

  /** TRUE counts as 1, and FALSE as 0. */
  private static double[] numbers(Column column) {
    return isLogical(column)
        ? IntStream.range(0, column.size())
            .mapToDouble(
                row ->
                    column.isMissing(row)
                        ? Double.NaN
                        : Boolean.parseBoolean(column.cell(row)) ? 1 : 0)
            .toArray()
        : column.numbers();
  }

  Scope scope() {
    return scope;
  }

  /** Gives a name this value. */
  public FormulaNames bind(String name, ShapedValue value) {
    if (bound.put(name, value) != null) {
      throw new InputException("The variable " + name + " is listed twice.");
    }
    return this;
  }

  /** Makes the variables the places of an input; {@code x[1]} to {@code x[n]} make a vector. */
  public FormulaNames bind(List<String> variables, Node input) {
    int start = 0;
    while (start < variables.size()) {
      String name = variables.get(start);
      int end = start + 1;
      if (name.endsWith("[1]")) {
        String base = name.substring(0, name.length() - "[1]".length());
        while (end < variables.size()
            && variables.get(end).equals(base + "[" + (end - start + 1) + "]")) {
          end++;
        }
        bind(base, ShapedValue.vector(graph.slice(input, start, end)));
      } else {
        bind(name, ShapedValue.scalar(graph.element(input, start)));
      }
      start = end;
    }
    return this;
  }

  /** Has columns made by this function, which is told how to read each from a table. */
  public FormulaNames columns(Function<Function<Table, double[]>, Node> maker) {
    columns = maker;
    return this;
  }

  ShapedValue value(String name) {
    Object constant = scope.constants().get(name);
    if (bound.containsKey(name)) {
      return bound.get(name);
    } else if (constant instanceof Double number) {
      return ShapedValue.scalar(graph.constant(number));
    } else if (constant instanceof double[] vector) {
      return ShapedValue.vector(graph.constant(vector));
    } else if (constant instanceof Matrix matrix) {
      return new ShapedValue(
          List.of(matrix.rows(), matrix.columns()), graph.constant(matrix.values()));
    } else if (isColumn(name, scope)) {
      return ShapedValue.vector(columns.apply(table -> numbers(table.column(name))));
    } else if (BUILT_IN.containsKey(name)) {
      return ShapedValue.scalar(graph.constant(BUILT_IN.get(name)));
    }
    List<String> known = new ArrayList<>(bound.keySet());
    known.addAll(scope.table().names());
    known.addAll(scope.constants().keySet());
    String hint =
        name.equals("e")
            ? " For Euler's number, write e() or exp(1)."
            : InputException.hint(name, known);
    throw new CompileError(
        scope.table().names().isEmpty()
            ? "\"" + name + "\" has no value." + hint
            : "There is no column or value \"" + name + "\"." + hint);
  }

  /** 1 where a column's cell is this text, 0 where it is not, and NaN where it is missing. */
  ShapedValue matches(String name, String text) {
    if (!isColumn(name, scope)) {
      value(name);
      throw new CompileError("Only a column can be compared with text.");
    }
    Column whole = scope.table().column(name);
    Set<String> labels =
        IntStream.range(0, whole.size())
            .mapToObj(whole::label)
            .filter(Objects::nonNull)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    if (!labels.contains(text)) {
      throw new CompileError(
          "No cell of the column "
              + name
              + " is \""
              + text
              + "\"."
              + InputException.hint(text, labels));
    }
    return ShapedValue.vector(
        columns.apply(
            table -> {
              Column column = table.column(name);
              return IntStream.range(0, column.size())
                  .mapToDouble(
                      row ->
                          column.isMissing(row)
                              ? Double.NaN
                              : text.equals(column.label(row)) ? 1 : 0)
                  .toArray();
            }));
  }
}
