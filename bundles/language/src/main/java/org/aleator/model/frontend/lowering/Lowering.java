package org.aleator.model.frontend.lowering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aleator.api.model.Scope;
import org.aleator.model.backend.graph.Arithmetic;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.backend.graph.VariableIndexing;
import org.aleator.model.frontend.syntax.Expr;
import org.aleator.model.frontend.syntax.SourceText;
import org.aleator.model.frontend.syntax.Token;
import org.aleator.model.library.FunctionLibrary;

/** Checks an expression and builds its graph, by the looser rules of command-line formulas. */
public final class Lowering {
  private static final Map<String, String> OPERATORS =
      Map.ofEntries(
          Map.entry("<", "logical_lt"),
          Map.entry("<=", "logical_lte"),
          Map.entry(">", "logical_gt"),
          Map.entry(">=", "logical_gte"),
          Map.entry("==", "logical_eq"),
          Map.entry("!=", "logical_neq"),
          Map.entry("&&", "logical_and"),
          Map.entry("||", "logical_or"),
          Map.entry("!", "logical_negation"),
          Map.entry("%", "fmod"),
          Map.entry("^", "pow"),
          Map.entry(".^", "pow"));

  private final SourceText source;
  private final Graph graph;
  private final FormulaNames names;
  private final FunctionLibrary library;

  /** For expressions of this source. */
  public Lowering(SourceText source, Graph graph, FormulaNames names, FunctionLibrary library) {
    this.source = source;
    this.graph = graph;
    this.names = names;
    this.library = library;
  }

  /**
   * Whether the expression is a comparison, a logical combination or a column of TRUE and FALSE,
   * and so picks rows as an index.
   */
  public static boolean isCondition(Expr expr, Scope scope) {
    return expr instanceof Expr.Name name
        ? FormulaNames.isLogicalColumn(name.name(), scope)
        : isCondition(expr);
  }

  static boolean isCondition(Expr expr) {
    String operator =
        expr instanceof Expr.Chain chain
            ? chain.operators().get(0).text()
            : expr instanceof Expr.Call call ? call.function() : "";
    return OPERATORS.getOrDefault(operator, "").startsWith("logical");
  }

  /** The function that an operator stands for. */
  static String functionOf(String operator) {
    return OPERATORS.getOrDefault(operator, operator);
  }

  /** The expression's value. */
  public ShapedValue value(Expr expr) {
    try {
      if (expr instanceof Expr.Literal literal) {
        return ShapedValue.scalar(graph.constant(literal.value()));
      } else if (expr instanceof Expr.Name name) {
        return names.value(name.name());
      } else if (expr instanceof Expr.Chain chain) {
        return chain(chain);
      } else if (expr instanceof Expr.Call call) {
        return call(call);
      } else if (expr instanceof Expr.Index) {
        return index(expr.parts());
      } else if (expr instanceof Expr.Brackets) {
        return ShapeOperations.stack(graph, values(expr.parts()));
      }
      throw new CompileError("Text can only be compared with a column, as in group == \"a\".");
    } catch (CompileError e) {
      throw source.error(expr.at(), String.valueOf(e.getMessage()));
    }
  }

  private List<ShapedValue> values(List<Expr> expressions) {
    List<ShapedValue> values = new ArrayList<>();
    for (Expr expr : expressions) {
      values.add(value(expr));
    }
    return values;
  }

  private ShapedValue chain(Expr.Chain chain) {
    List<Expr> parts = chain.parts();
    Token first = chain.operators().get(0);
    for (int side = 0;
        side < 2 && parts.size() == 2 && (first.is("==") || first.is("!="));
        side++) {
      if (parts.get(side) instanceof Expr.Name column
          && parts.get(1 - side) instanceof Expr.Text text) {
        return binary(
            first.text(),
            names.matches(column.name(), text.value()),
            ShapedValue.scalar(graph.constant(1)));
      }
    }
    ShapedValue result = value(parts.get(0));
    for (int i = 1; i < parts.size(); i++) {
      Token operator = chain.operators().get(i - 1);
      ShapedValue operand = value(parts.get(i));
      try {
        result = binary(operator.text(), result, operand);
      } catch (CompileError e) {
        throw source.error(operator.at(), String.valueOf(e.getMessage()));
      }
    }
    return result;
  }

  private ShapedValue binary(String operator, ShapedValue a, ShapedValue b) {
    if (operator.equals("*")
        && (a.isMatrix() || b.isMatrix())
        && !a.shape().isEmpty()
        && !b.shape().isEmpty()) {
      return ShapeOperations.product(graph, a, b);
    }
    if ((operator.equals("^") && a.isMatrix()) || (operator.equals("/") && b.isMatrix())) {
      throw new CompileError(
          "On a matrix, "
              + operator
              + " is ambiguous. Write ."
              + operator
              + " to work element by element.");
    }
    return switch (operator) {
      case "+" -> ShapedValue.map(graph, Arithmetic.ADD, List.of(a, b));
      case "-" -> ShapedValue.map(graph, Arithmetic.SUBTRACT, List.of(a, b));
      case "*", ".*" -> ShapedValue.map(graph, Arithmetic.MULTIPLY, List.of(a, b));
      case "/", "./" -> ShapedValue.map(graph, Arithmetic.DIVIDE, List.of(a, b));
      default -> library.call(OPERATORS.getOrDefault(operator, operator), List.of(a, b), graph);
    };
  }

  private ShapedValue call(Expr.Call call) {
    List<ShapedValue> arguments = values(call.parts());
    return switch (call.function()) {
      case "-" -> ShapedValue.map(graph, Arithmetic.NEGATE, arguments);
      case "?" -> ShapedValue.map(graph, Arithmetic.SELECT, arguments);
      case "transpose" ->
          arguments.size() == 1
              ? ShapeOperations.transpose(graph, arguments.get(0))
              : library.call("transpose", arguments, graph);
      // In Stan [1, 2]' is how a vector is written.
      case "'" ->
          call.parts().get(0) instanceof Expr.Brackets && !arguments.get(0).isMatrix()
              ? arguments.get(0)
              : ShapeOperations.transpose(graph, arguments.get(0));
      default ->
          library.call(OPERATORS.getOrDefault(call.function(), call.function()), arguments, graph);
    };
  }

  private ShapedValue index(List<Expr> parts) {
    ShapedValue base = value(parts.get(0));
    if (parts.size() - 1 > base.shape().size()) {
      throw new CompileError(
          "This is "
              + base.describe()
              + ", which cannot take "
              + (parts.size() == 2 ? "an index." : (parts.size() - 1) + " indexes."));
    }
    List<ShapedValue> indexes = new ArrayList<>();
    for (int i = 1; i < parts.size(); i++) {
      indexes.add(places(parts.get(i), base.shape().get(i - 1)));
    }
    if (!indexes.stream().allMatch(index -> index.node().isConstant())) {
      return picked(base, indexes);
    }
    return ShapeOperations.pick(graph, base, indexes);
  }

  /** A vector or a matrix at indexes that are variables. One that is out of range gives NaN. */
  private ShapedValue picked(ShapedValue base, List<ShapedValue> indexes) {
    if (indexes.size() < base.shape().size()
        || (base.isMatrix() && indexes.stream().anyMatch(index -> !index.shape().isEmpty()))) {
      throw new CompileError(
          "Where an index is a variable, a matrix takes one number for its row and one for its column.");
    }
    ShapedValue last = indexes.get(indexes.size() - 1);
    Node place = graph.subtract(last.node(), graph.constant(1));
    if (base.isMatrix()) {
      Node columns = graph.constant(IntStream.range(0, base.columns()).asDoubleStream().toArray());
      Node rows =
          graph.constant(
              IntStream.range(0, base.rows())
                  .map(i -> i * base.columns())
                  .asDoubleStream()
                  .toArray());
      place =
          graph.add(
              VariableIndexing.pick(
                  graph, rows, graph.subtract(indexes.get(0).node(), graph.constant(1))),
              VariableIndexing.pick(graph, columns, place));
    }
    return new ShapedValue(last.shape(), VariableIndexing.pick(graph, base.node(), place));
  }

  /** An index as positions that count from 1. */
  private ShapedValue places(Expr index, int size) {
    if (index instanceof Expr.Range) {
      int from = end(index.parts().get(0), 1, size);
      int to = end(index.parts().get(1), size, size);
      return ShapedValue.vector(
          graph.constant(IntStream.rangeClosed(from, to).asDoubleStream().toArray()));
    }
    ShapedValue value = value(index);
    if (!value.node().isConstant() && isCondition(index, names.scope())) {
      throw new CompileError(
          "A condition in an index cannot depend on the variables, or on rows that are resampled, except directly inside a summary such as mean(x[y > 0]).");
    }
    if (!isCondition(index, names.scope())) {
      return value;
    }
    double[] keep = value.node().values();
    if (keep.length != size || Arrays.stream(keep).anyMatch(Double::isNaN)) {
      throw new CompileError(
          "The condition must be true or false for each of the " + size + " elements.");
    }
    return ShapedValue.vector(
        graph.constant(
            IntStream.rangeClosed(1, size)
                .filter(i -> keep[i - 1] != 0)
                .asDoubleStream()
                .toArray()));
  }

  private int end(Expr end, int open, int size) {
    return end instanceof Expr.Name name && name.name().equals(":")
        ? open
        : ShapeOperations.position(value(end).known("An end of a range"), size) + 1;
  }
}
