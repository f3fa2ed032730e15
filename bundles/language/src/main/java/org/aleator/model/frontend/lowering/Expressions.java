package org.aleator.model.frontend.lowering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.aleator.model.backend.graph.Arithmetic;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.frontend.syntax.Expr;
import org.aleator.model.frontend.syntax.Routine;
import org.aleator.model.frontend.syntax.Token;
import org.aleator.model.frontend.syntax.Type;
import org.aleator.model.library.Builtins;

/** Evaluates the expressions of a program. */
public final class Expressions {
  /** An index that depends on the parameters is a choice among all that it could pick. */
  private static final int MOST_CHOICES = 64;

  private final Frame frame;
  private final Graph graph;
  private final Operators operators;

  /** Elements of a variable, which can be read or written. */
  public record Place(Variable variable, VariableSlice view) {
    static Place of(Variable variable) {
      return new Place(variable, VariableSlice.all(variable.type(), variable.shape()));
    }

    public static Place of(ShapedValue value) {
      return of(new Variable(value, Frame.TRUE));
    }

    public Place index(List<VariableSlice.Choice> choices) {
      return new Place(variable, view.index(choices));
    }

    public ShapedValue read(Graph graph) {
      return new ShapedValue(view.shape(), variable.read(graph, view), view.type());
    }
  }

  Expressions(Frame frame) {
    this.frame = frame;
    this.graph = frame.machine.graph();
    this.operators = new Operators(graph, frame.machine.library());
  }

  ShapedValue value(Expr expr) {
    try {
      if (expr instanceof Expr.Literal literal) {
        return new ShapedValue(
            List.of(), graph.constant(literal.value()), literal.whole() ? Type.INT : Type.REAL);
      } else if (expr instanceof Expr.Name || expr instanceof Expr.Index) {
        return place(expr, false).read(graph);
      } else if (expr instanceof Expr.Chain chain) {
        return chain(chain);
      } else if (expr instanceof Expr.Call call) {
        return call(call);
      } else if (expr instanceof Expr.Brackets) {
        return operators.row(values(expr.parts()));
      }
      throw new CompileError("Text can only be printed.");
    } catch (CompileError e) {
      throw frame.placed(e, expr.at());
    }
  }

  List<ShapedValue> values(List<Expr> expressions) {
    List<ShapedValue> values = new ArrayList<>(expressions.size());
    for (Expr expr : expressions) {
      values.add(value(expr));
    }
    return values;
  }

  /** 1 where the expression is not 0, and otherwise 0. */
  Node condition(Expr expr) {
    ShapedValue value = value(expr);
    if (!value.type().isScalar()) {
      throw frame.placed(
          new CompileError("A condition must be one number, not " + value.declared() + "."),
          expr.at());
    } else if (value.node().isConstant()) {
      return value.node().is(0) ? Frame.FALSE : Frame.TRUE;
    }
    return Lowering.isCondition(expr)
        ? value.node()
        : binary("!=", value, ShapedValue.of(0), expr.at()).node();
  }

  ShapedValue binary(String operator, ShapedValue a, ShapedValue b, int at) {
    graph.at(frame.siteOf(at));
    try {
      return operators.binary(operator, a, b, frame.isLibrary());
    } catch (CompileError e) {
      throw frame.placed(e, at);
    }
  }

  private ShapedValue chain(Expr.Chain chain) {
    List<Expr> parts = chain.parts();
    ShapedValue result = value(parts.get(0));
    for (int i = 1; i < parts.size(); i++) {
      Token operator = chain.operators().get(i - 1);
      if (result.node().isConstant() && operator.is(result.node().is(0) ? "&&" : "||")) {
        return ShapedValue.of(result.node().is(0) ? 0 : 1);
      }
      result = binary(operator.text(), result, value(parts.get(i)), operator.at());
    }
    return result;
  }

  private ShapedValue call(Expr.Call call) {
    String name = call.function();
    List<Expr> parts = call.parts();
    if (name.equals("?")) {
      return choice(call);
    } else if (parts.size() == 1
        && Builtins.SIZES.contains(name)
        && frame.machine.functions(name).isEmpty()) {
      VariableSlice view = place(parts.get(0), false).view();
      return Builtins.size(name, view.type(), view.shape());
    } else if (name.startsWith("reduce_sum")
        && parts.size() >= 3
        && parts.get(0) instanceof Expr.Name partial) {
      // One slice serves, since the chains already use the threads.
      List<ShapedValue> arguments = values(parts.subList(1, parts.size()));
      arguments.set(1, ShapedValue.of(1));
      arguments.add(2, Builtins.size("size", arguments.get(0).type(), arguments.get(0).shape()));
      return new Calls(frame).call(partial.name(), arguments, call.at());
    }
    List<ShapedValue> arguments = values(parts);
    graph.at(frame.siteOf(call.at()));
    return switch (name) {
      case "-" -> arguments.get(0).with(graph.map(Arithmetic.NEGATE, arguments.get(0).node()));
      case "!" -> binary("==", arguments.get(0), ShapedValue.of(0), call.at());
      case "'" -> operators.transpose(arguments.get(0));
      case "{" -> operators.array(arguments);
      default -> new Calls(frame).call(name, arguments, call.at());
    };
  }

  private ShapedValue choice(Expr.Call call) {
    Node condition = condition(call.parts().get(0));
    if (condition.isConstant()) {
      ShapedValue chosen = value(call.parts().get(condition.is(1) ? 1 : 2));
      return chosen.type().equals(Type.INT) && isReal(call.parts().get(condition.is(1) ? 2 : 1))
          ? ShapedValue.scalar(chosen.node())
          : chosen;
    }
    Node guard = frame.guard;
    frame.guard = frame.both(guard, condition);
    ShapedValue a = value(call.parts().get(1));
    frame.guard = frame.both(guard, frame.not(condition));
    ShapedValue b = value(call.parts().get(2));
    frame.guard = guard;
    if (!a.shape().equals(b.shape())) {
      throw new CompileError(
          CompileError.Cause.UNSETTLED,
          "The sizes of a choice cannot depend on the parameters: "
              + a.declared()
              + " or "
              + b.declared()
              + ".");
    }
    graph.at(frame.siteOf(call.at()));
    return new ShapedValue(
        a.shape(),
        graph.select(condition, a.node(), b.node()),
        a.type().equals(b.type()) ? a.type() : a.type().promoted());
  }

  /**
   * Whether a side that is not evaluated would be real, and so makes the integer on the other side
   * real.
   */
  private boolean isReal(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      return !literal.whole();
    } else if (expr instanceof Expr.Name name) {
      return frame.variable(name.name()).type().base() != Type.Base.INT;
    } else if (expr instanceof Expr.Index || Lowering.isCondition(expr)) {
      return expr instanceof Expr.Index && isReal(expr.parts().get(0));
    } else if (expr instanceof Expr.Call call && Character.isLetter(call.function().charAt(0))) {
      List<Routine> own = frame.machine.functions(call.function());
      if (!own.isEmpty() || !Builtins.mayBeWhole(call.function())) {
        return own.isEmpty() || !own.get(0).result().equals(Type.INT);
      } else if (!Set.of("sum", "prod", "min", "max", "abs").contains(call.function())) {
        return false;
      }
    }
    return (expr instanceof Expr.Chain chain && chain.operators().get(0).is("^"))
        || expr.parts().stream().anyMatch(this::isReal);
  }

  /**
   * Indexing picks elements without reading the rest, so that a loop over an array is not
   * quadratic.
   */
  Place place(Expr expr, boolean writing) {
    if (expr instanceof Expr.Name name) {
      return Place.of(frame.variable(name.name()));
    } else if (!(expr instanceof Expr.Index)) {
      return Place.of(value(expr));
    }
    List<Expr> parts = expr.parts();
    Place base = place(parts.get(0), writing);
    OperatorTypes.checkIndexes(base.view().type(), parts.size() - 1);
    List<ShapedValue> indexes = new ArrayList<>();
    for (int d = 1; d < parts.size(); d++) {
      indexes.add(
          parts.get(d) instanceof Expr.Range
              ? range(parts.get(d), base.view().shape().get(d - 1))
              : value(parts.get(d)));
    }
    return pick(base, indexes, parts, writing);
  }

  private ShapedValue range(Expr range, int size) {
    int[] ends = {1, size};
    for (int i = 0; i < 2; i++) {
      Expr end = range.parts().get(i);
      ends[i] =
          end instanceof Expr.Name name && name.name().equals(":")
              ? ends[i]
              : value(end).whole("An end of a range");
    }
    if (ends[0] <= ends[1]) {
      ShapeOperations.position(ends[0], size);
      ShapeOperations.position(ends[1], size);
    }
    return ShapedValue.of(IntStream.rangeClosed(ends[0], ends[1]).toArray());
  }

  private Place pick(Place base, List<ShapedValue> indexes, List<Expr> parts, boolean writing) {
    List<VariableSlice.Choice> choices = new ArrayList<>();
    for (ShapedValue index : indexes) {
      int size = base.view().shape().get(choices.size());
      if (index.shape().size() > 1) {
        throw new CompileError(
            "An index is an integer or an array of them, not " + index.declared() + ".");
      } else if (!index.node().isConstant()) {
        if (writing || !index.shape().isEmpty() || size > MOST_CHOICES || size == 0) {
          throw new CompileError(
              CompileError.Cause.UNSETTLED, "This index cannot depend on the parameters.");
        }
        return Place.of(choose(base, indexes, parts, choices.size()));
      }
      double[] values = index.node().values();
      int[] positions = new int[values.length];
      try {
        Arrays.setAll(positions, i -> ShapeOperations.position(values[i], size));
      } catch (CompileError e) {
        throw frame.placed(e, parts.get(choices.size() + 1).at());
      }
      choices.add(new VariableSlice.Choice(positions, !index.shape().isEmpty()));
    }
    return base.index(choices);
  }

  private ShapedValue choose(
      Place base, List<ShapedValue> indexes, List<Expr> parts, int dimension) {
    List<ShapedValue> settled = new ArrayList<>(indexes);
    ShapedValue chosen = ShapedValue.scalar(graph.constant(Double.NaN));
    for (int i = 1; i <= base.view().shape().get(dimension); i++) {
      settled.set(dimension, ShapedValue.of(i));
      ShapedValue option = pick(base, settled, parts, false).read(graph);
      Node hit =
          binary("==", indexes.get(dimension), ShapedValue.of(i), parts.get(dimension + 1).at())
              .node();
      chosen = option.with(graph.select(hit, option.node(), chosen.node()));
    }
    return chosen;
  }
}
