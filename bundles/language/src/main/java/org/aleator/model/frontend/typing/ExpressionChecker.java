package org.aleator.model.frontend.typing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aleator.model.frontend.lowering.Operators;
import org.aleator.model.frontend.syntax.Expr;
import org.aleator.model.frontend.syntax.Token;
import org.aleator.model.frontend.syntax.Type;

/** Finds the type of an expression, and notes that of each operation for the compiler. */
final class ExpressionChecker {
  private final Context context;
  private final CallChecker calls;

  ExpressionChecker(Context context) {
    this.context = context;
    this.calls = new CallChecker(context, this);
  }

  CallChecker calls() {
    return calls;
  }

  Typed of(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      if (literal.whole() && literal.value() > Integer.MAX_VALUE) {
        throw context.error(
            expr.at(),
            "An integer cannot be greater than "
                + Integer.MAX_VALUE
                + ". For a real, add .0 to it.");
      }
      return new Typed(literal.whole() ? Type.INT : Type.REAL, true);
    } else if (expr instanceof Expr.Name name) {
      Context.Symbol symbol = context.symbol(name);
      return new Typed(symbol.type(), symbol.isData() || context.isAllData());
    } else if (expr instanceof Expr.Index) {
      return index(expr.parts());
    } else if (expr instanceof Expr.Text || expr instanceof Expr.Range) {
      throw context.error(expr.at(), "Text can only be printed.");
    }
    Typed typed =
        expr instanceof Expr.Chain chain
            ? chain(chain)
            : expr instanceof Expr.Call call ? call(call) : row(expr);
    if (typed.type().equals(Type.VOID)) {
      throw context.error(
          expr.at(), "This function returns nothing, so its call must be a statement of its own.");
    }
    context.script.types().put(expr, typed.type());
    return typed;
  }

  List<Typed> of(List<Expr> expressions) {
    List<Typed> all = new ArrayList<>();
    for (Expr expr : expressions) {
      all.add(of(expr));
    }
    return all;
  }

  Typed integer(Expr expr, String what) {
    Typed typed = of(expr);
    if (!typed.type().equals(Type.INT)) {
      throw context.error(
          expr.at(),
          what
              + " must be an integer, not "
              + typed.type()
              + "."
              + (typed.type().equals(Type.REAL) ? " For a quotient of integers, write %/%." : ""));
    }
    return typed;
  }

  /** An older program may test a real. */
  Typed condition(Expr expr) {
    Typed typed = of(expr);
    if (!typed.type().isScalar()) {
      throw context.error(expr.at(), "A condition must be one number, not " + typed.type() + ".");
    }
    return typed;
  }

  private Typed chain(Expr.Chain chain) {
    Typed left = of(chain.parts().get(0));
    for (int i = 1; i < chain.parts().size(); i++) {
      Token operator = chain.operators().get(i - 1);
      left = binary(operator.text(), left, of(chain.parts().get(i)), operator.at());
    }
    return left;
  }

  Typed binary(String operator, Typed a, Typed b, int at) {
    List<Type> types = List.of(a.type(), b.type());
    boolean numbers = types.stream().allMatch(type -> type.isScalar() || type.equals(Type.COMPLEX));
    Optional<Type> result =
        (operator.equals("&&") || operator.equals("||")) && types.stream().allMatch(Type::isScalar)
            ? Optional.of(Type.INT)
            : operator.equals("/") && !numbers && b.type().rank() > 0 && a.type().rank() > 0
                ? CallChecker.resultOf("mdivide_right", types)
                : CallChecker.resultOf(Operators.functionOf(operator), types);
    if (result.isEmpty()) {
      boolean pointwise =
          a.type().equals(b.type())
              && a.type().arrays() == 0
              && (operator.equals("*") || operator.equals("/"));
      String mend =
          pointwise
              ? " To work element by element, write ." + operator + "."
              : a.type().arrays() + b.type().arrays() > 0
                  ? " Arrays have no arithmetic; convert one with to_vector."
                  : operator.contains("%") ? " For reals, write fmod(x, y) or /." : "";
      throw context.error(
          at,
          "The operator "
              + operator
              + " cannot take "
              + a.type()
              + " and "
              + b.type()
              + "."
              + mend);
    }
    return Typed.from(result.get(), List.of(a, b));
  }

  private Typed call(Expr.Call call) {
    List<Expr> parts = call.parts();
    return switch (call.function()) {
      case "?" -> {
        List<Typed> all = List.of(condition(parts.get(0)), of(parts.get(1)), of(parts.get(2)));
        yield Typed.from(common(all.subList(1, 3), call, "The sides of a choice"), all);
      }
      case "!" -> Typed.from(Type.INT, List.of(condition(parts.get(0))));
      case "-", "+", "'" -> {
        Typed operand = of(parts.get(0));
        String function = call.calls("-") ? "minus" : call.calls("+") ? "plus" : "transpose";
        yield new Typed(
            CallChecker.resultOf(function, List.of(operand.type()))
                .orElseThrow(
                    () ->
                        context.error(
                            call.at(),
                            "The operator "
                                + call.function()
                                + " cannot take "
                                + operand.type()
                                + ".")),
            operand.isData());
      }
      case "i " -> new Typed(Type.COMPLEX, true);
      case "(" -> {
        List<Typed> slots = of(parts);
        yield Typed.from(Type.tuple(Typed.types(slots)), slots);
      }
      case "{" -> {
        if (parts.isEmpty()) {
          throw context.error(
              call.at(), "An array needs an element. For an empty one, write rep_array(0, 0).");
        }
        List<Typed> items = of(parts);
        yield Typed.from(common(items, call, "The elements of an array").within(1), items);
      }
      case "." -> slot(call);
      default -> calls.of(call);
    };
  }

  private Typed slot(Expr.Call call) {
    Expr whole = call.parts().get(0);
    Typed tuple = of(whole);
    double number = ((Expr.Literal) call.parts().get(1)).value();
    if (!tuple.type().is(Type.Base.TUPLE) || number < 1 || number > tuple.type().slots().size()) {
      throw context.error(
          call.at(), "This is " + tuple.type() + ", which has no slot " + (long) number + ".");
    }
    Type type = tuple.type().slotTypes().get((int) number - 1);
    return new Typed(
        type,
        tuple.isData()
            || type.isDiscrete()
            || (whole.calls("(") && of(whole.parts().get((int) number - 1)).isData()));
  }

  private Type common(List<Typed> items, Expr where, String what) {
    Type type = items.get(0).type();
    for (Typed item : items) {
      Type before = type;
      type =
          type.common(item.type())
              .orElseThrow(
                  () ->
                      context.error(
                          where.at(),
                          what
                              + " must have one type, and these are "
                              + before
                              + " and "
                              + item.type()
                              + "."));
    }
    return type;
  }

  private Typed row(Expr brackets) {
    List<Typed> items = of(brackets.parts());
    Type item =
        items.isEmpty()
            ? Type.REAL
            : common(items, brackets, "The elements in square brackets").promoted();
    Type real = item.realPart();
    if (!real.equals(Type.REAL) && !real.equals(Type.ROW_VECTOR)) {
      throw context.error(
          brackets.at(),
          "Square brackets hold numbers or row vectors, not "
              + item
              + ". For an array, write braces.");
    }
    Type whole = real.equals(Type.REAL) ? Type.ROW_VECTOR : Type.MATRIX;
    return Typed.from(item.isComplex() ? whole.complex() : whole, items);
  }

  private Typed index(List<Expr> parts) {
    Typed base = of(parts.get(0));
    boolean[] multiple = new boolean[parts.size() - 1];
    if (multiple.length > base.type().rank()) {
      throw context.error(
          parts.get(1).at(),
          "This is "
              + base.type()
              + ", which cannot take "
              + (multiple.length == 1 ? "an index." : multiple.length + " indexes."));
    }
    for (int i = 0; i < multiple.length; i++) {
      multiple[i] = isMultiple(parts.get(i + 1));
    }
    return new Typed(base.type().indexed(multiple), base.isData());
  }

  /** Checks an index, and says whether it keeps its dimension. */
  boolean isMultiple(Expr index) {
    if (index instanceof Expr.Range) {
      index.parts().stream()
          .filter(end -> !(end instanceof Expr.Name name && name.name().equals(":")))
          .forEach(end -> integer(end, "An end of a range"));
      return true;
    }
    Type type = of(index).type();
    if (type.base() != Type.Base.INT || type.arrays() > 1) {
      throw context.error(
          index.at(), "An index is an integer or an array of them, not " + type + ".");
    }
    return type.arrays() == 1;
  }
}
