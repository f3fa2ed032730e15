package org.aleator.model.frontend.lowering;

import java.util.ArrayList;
import java.util.List;
import org.aleator.model.backend.graph.Arithmetic;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.frontend.syntax.Expr;
import org.aleator.model.frontend.syntax.Token;
import org.aleator.model.frontend.syntax.Type;
import org.aleator.model.library.Builtins;
import org.aleator.model.library.HigherOrder;

/** Evaluates the expressions of a program. */
final class Expressions {
  private final Frame frame;
  private final Graph graph;
  private final Operators operators;
  private final Indexing indexing;

  Expressions(Frame frame) {
    this.frame = frame;
    this.graph = frame.machine.graph();
    this.operators = new Operators(graph, frame.machine.library());
    this.indexing = new Indexing(frame);
  }

  ShapedValue value(Expr expr) {
    try {
      if (expr instanceof Expr.Literal literal) {
        return new ShapedValue(
            List.of(), graph.constant(literal.value()), literal.whole() ? Type.INT : Type.REAL);
      } else if (expr instanceof Expr.Name || expr instanceof Expr.Index || expr.calls(".")) {
        return place(expr, false).read(graph);
      } else if (expr instanceof Expr.Chain chain) {
        return chain(chain);
      } else if (expr instanceof Expr.Call call) {
        return call(call).as(frame.typeOf(expr), graph);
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

  Place place(Expr expr, boolean writing) {
    return indexing.place(expr, writing);
  }

  /** 1 where the expression is not 0, and otherwise 0. */
  Node condition(Expr expr) {
    ShapedValue value = value(expr);
    Node settled = value.node().settled();
    if (!value.type().isScalar()) {
      throw frame.placed(
          new CompileError("A condition must be one number, not " + value.declared() + "."),
          expr.at());
    } else if (settled.isConstant()) {
      return settled.is(0) ? Frame.FALSE : Frame.TRUE;
    }
    return Lowering.isCondition(expr)
        ? value.node()
        : binary("!=", value, ShapedValue.of(0), expr.at()).node();
  }

  ShapedValue binary(String operator, ShapedValue a, ShapedValue b, int at) {
    graph.at(frame.siteOf(at));
    try {
      if (a.type().isComplex() || b.type().isComplex()) {
        boolean system = operator.equals("/") && a.type().rank() > 0 && b.type().rank() > 0;
        return new Calls(frame)
            .ofLibrary(
                system ? "mdivide_right" : Operators.functionOf(operator), List.of(a, b), at);
      }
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
      Node guard = frame.guard;
      if (operator.is("&&") || operator.is("||")) {
        Node left = result.node().settled();
        if (left.isConstant() && operator.is(left.is(0) ? "&&" : "||")) {
          return ShapedValue.of(left.is(0) ? 0 : 1);
        } else if (!left.isConstant() && result.shape().isEmpty()) {
          // The right side is evaluated all the same, and must not reject where the left has
          // decided.
          frame.guard =
              frame.both(
                  guard,
                  binary(operator.is("&&") ? "!=" : "==", result, ShapedValue.of(0), ~operator.at())
                      .node());
        }
      }
      ShapedValue operand = value(parts.get(i));
      frame.guard = guard;
      result = binary(operator.text(), result, operand, operator.at());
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
      Place place = place(parts.get(0), false);
      return Builtins.size(name, place.type(), place.shape());
    } else if (!parts.isEmpty()
        && parts.get(0) instanceof Expr.Name function
        && !frame.isLibrary()
        && HigherOrder.has(name)) {
      return new SolverCalls(frame, call.at())
          .call(name, function.name(), values(parts.subList(1, parts.size())));
    }
    List<ShapedValue> arguments = values(parts);
    graph.at(frame.siteOf(call.at()));
    return switch (name) {
      case "+" -> arguments.get(0);
      case "-" -> arguments.get(0).with(graph.map(Arithmetic.NEGATE, arguments.get(0).node()));
      case "!" -> binary("==", arguments.get(0), ShapedValue.of(0), call.at());
      case "'" ->
          arguments.get(0).type().isComplex()
              ? new Calls(frame).ofLibrary("transpose", arguments, call.at())
              : arguments.get(0).transposed(graph);
      case "{" -> Operators.array(graph, arguments);
      case "(" -> Tuples.of(graph, arguments);
      case "i " -> ComplexParts.join(graph, ShapedValue.of(0), arguments.get(0));
      default -> new Calls(frame).call(name, arguments, call.at());
    };
  }

  private ShapedValue choice(Expr.Call call) {
    Node condition = condition(call.parts().get(0));
    if (condition.isConstant()) {
      ShapedValue chosen = value(call.parts().get(condition.is(1) ? 1 : 2));
      return frame.isLibrary() && chosen.type().equals(Type.INT)
          ? chosen.as(Type.REAL, graph)
          : chosen;
    }
    Node guard = frame.guard;
    frame.guard = frame.both(guard, condition);
    ShapedValue a = value(call.parts().get(1));
    frame.guard = frame.both(guard, frame.not(condition));
    ShapedValue b = value(call.parts().get(2));
    frame.guard = guard;
    Type type = a.type().common(b.type()).orElse(a.type());
    a = a.as(type, graph);
    b = b.as(type, graph);
    if (!a.hasSizes(b.type(), b.shape())) {
      throw new CompileError(
          CompileError.Cause.UNSETTLED,
          "The sizes of a choice depend on the parameters: "
              + a.declared()
              + " or "
              + b.declared()
              + ".");
    }
    graph.at(frame.siteOf(call.at()));
    return a.with(graph.select(condition, a.node(), b.node()));
  }
}
