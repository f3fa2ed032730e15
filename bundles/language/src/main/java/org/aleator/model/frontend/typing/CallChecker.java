package org.aleator.model.frontend.typing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.model.frontend.lowering.Calls;
import org.aleator.model.frontend.syntax.Expr;
import org.aleator.model.frontend.syntax.Routine;
import org.aleator.model.frontend.syntax.Script;
import org.aleator.model.frontend.syntax.Stmt;
import org.aleator.model.frontend.syntax.Type;
import org.aleator.model.library.HigherOrder;
import org.aleator.model.library.Signatures;
import org.aleator.model.library.Signatures.Signature;

/** Finds the overload that a call means, among the user's functions and the library's. */
final class CallChecker {
  private static final int MOST_SHOWN = 6;

  private final Context context;
  private final ExpressionChecker expressions;

  CallChecker(Context context, ExpressionChecker expressions) {
    this.context = context;
    this.expressions = expressions;
  }

  /** The type of a call of the table's function, if it takes these. */
  static Optional<Type> resultOf(String name, List<Type> types) {
    return nearest(Signatures.of(name), types).stream()
        .findFirst()
        .map(signature -> signature.result(types));
  }

  /** Those that need the fewest promotions. */
  private static List<Signature> nearest(List<Signature> signatures, List<Type> types) {
    List<Signature> nearest = new ArrayList<>();
    int least = Integer.MAX_VALUE;
    for (Signature signature : signatures) {
      int distance = signature.distance(types);
      if (distance >= 0 && distance <= least) {
        if (distance < least) {
          nearest.clear();
        }
        least = distance;
        nearest.add(signature);
      }
    }
    return nearest;
  }

  boolean isOwn(String name) {
    return context.script.functions().containsKey(name);
  }

  boolean exists(String name) {
    return isOwn(name) || !context.library.signatures(name).isEmpty();
  }

  private List<Signature> own(String name) {
    return context.script.functions().getOrDefault(name, List.of()).stream()
        .map(
            routine ->
                new Signature(
                    routine.types().stream().map(List::of).toList(),
                    routine.dataOnly().stream()
                        .map(routine.parameters()::indexOf)
                        .collect(Collectors.toSet()),
                    routine.result(),
                    false))
        .toList();
  }

  Typed of(Expr.Call call) {
    String written = call.function();
    if (written.equals("target") || (written.equals("get_lp") && !isOwn(written))) {
      if (!context.in(Script.Section.TRANSFORMED_PARAMETERS)) {
        context.requireTarget(call.at(), "target()");
      }
      if (!call.parts().isEmpty()) {
        throw context.error(call.at(), "target() takes no arguments.");
      }
      return new Typed(Type.REAL, false);
    }
    Optional<HigherOrder> higher = HigherOrder.of(written);
    if (higher.isPresent()) {
      return higherOrder(call, higher.get());
    }
    String name =
        Calls.resolve(written, this::exists)
            .orElseThrow(
                () -> context.library.unknown(written).at(context.script.source(), call.at()));
    requirePlace(written, call.at());
    return resolved(name, expressions.of(call.parts()), call.parts(), call.at());
  }

  /** The suffix of a function's name says where it may be called. */
  private void requirePlace(String name, int at) {
    if (name.endsWith("_rng")) {
      context.require(
          context.in(Script.Section.TRANSFORMED_DATA, Script.Section.GENERATED_QUANTITIES)
              || context.inFunction("_rng"),
          at,
          name,
          "the transformed data, the generated quantities, or a function whose name ends in _rng");
    } else if (name.endsWith("_lp") && !context.in(Script.Section.TRANSFORMED_PARAMETERS)) {
      context.requireTarget(at, name);
    } else if (name.endsWith("_jacobian") && (!isOwn(name) || adjustsJacobian(name))) {
      context.requireJacobian(at, name);
    } else if (name.endsWith("_lupdf") || name.endsWith("_lupmf")) {
      context.require(
          context.in(Script.Section.MODEL) || context.inFunction("_lpdf", "_lpmf"),
          at,
          name,
          "the model block, or a function whose name ends in _lpdf or _lpmf");
    }
  }

  /** In an older program that suffix meant nothing. */
  private boolean adjustsJacobian(String name) {
    Set<String> called = new HashSet<>();
    List<Stmt> body =
        context.script.functions().getOrDefault(name, List.of()).stream()
            .flatMap(routine -> routine.body().all())
            .toList();
    body.stream().flatMap(Stmt::expressions).forEach(expr -> collectCalls(expr, called));
    return body.stream().anyMatch(statement -> statement instanceof Stmt.Increment)
        || called.stream().anyMatch(other -> other.endsWith("_jacobian") && !other.equals(name));
  }

  static void collectCalls(Expr expr, Set<String> names) {
    if (expr instanceof Expr.Call call) {
      names.add(call.function());
    }
    expr.parts().forEach(part -> collectCalls(part, names));
  }

  /** The call of a function that exists. */
  Typed resolved(String name, List<Typed> arguments, List<Expr> parts, int at) {
    List<Type> types = Typed.types(arguments);
    if (name.equals("size") && types.size() == 1 && types.get(0).arrays() > 0 && !isOwn(name)) {
      return new Typed(Type.INT, true);
    }
    List<Signature> own = own(name);
    List<Signature> nearest =
        nearest(
            Stream.concat(own.stream(), context.library.signatures(name).stream()).toList(), types);
    if (nearest.isEmpty()) {
      throw context.error(at, "There is no " + Routine.signature(name, types) + ". " + forms(name));
    } else if (nearest.size() > 1 && own.stream().filter(nearest::contains).count() > 1) {
      throw context.error(
          at,
          "Several functions fit "
              + Routine.signature(name, types)
              + " equally well. Give an argument the very type of one, as 1.0 for 1.");
    }
    requireData(nearest.get(0), arguments, parts, name);
    Type result = nearest.get(0).result(types);
    return result.isDiscrete() ? new Typed(result, true) : Typed.from(result, arguments);
  }

  private String forms(String name) {
    List<String> forms =
        Stream.concat(
                context.script.functions().getOrDefault(name, List.of()).stream()
                    .map(routine -> Routine.signature("", routine.types())),
                context.library.rows(name).stream()
                    .map(row -> row.replaceFirst(" -> .*?( for|$)", "$1").replace("~", "complex_")))
            .toList();
    return "It takes "
        + String.join("; or ", forms.subList(0, Math.min(MOST_SHOWN, forms.size())))
        + (forms.size() > MOST_SHOWN ? "; and more." : ".");
  }

  private void requireData(
      Signature signature, List<Typed> arguments, List<Expr> parts, String name) {
    for (int place : signature.dataOnly()) {
      if (!arguments.get(place).isData() && !arguments.get(place).type().isDiscrete()) {
        throw context.error(
            parts.get(place).at(),
            "This argument of "
                + name
                + " must be data. Compute it in the transformed data, or mark the function's own argument data.");
      }
    }
  }

  private Typed higherOrder(Expr.Call call, HigherOrder function) {
    String name = call.function();
    if (call.parts().isEmpty()
        || !(call.parts().get(0) instanceof Expr.Name written)
        || Calls.resolve(written.name(), this::isOwn).isEmpty()) {
      throw context.error(
          call.at(),
          "The first argument of " + name + " must name a function of the functions block.");
    }
    boolean reduces = function.family() == HigherOrder.Family.REDUCE;
    if (written
        .name()
        .matches(reduces ? ".*_(rng|lp|jacobian)" : ".*_(rng|lp|jacobian|lu?p[dm]f)")) {
      throw context.error(
          written.at(),
          name + " cannot take a function whose name ends as " + written.name() + " does.");
    }
    requirePlace(written.name(), written.at());
    List<Expr> parts = call.parts().subList(1, call.parts().size());
    List<Typed> arguments = expressions.of(parts);
    List<Type> types = Typed.types(arguments);
    int count = function.own(types.size());
    List<Signature> forms = nearest(function.forms(), types.subList(0, count));
    if (forms.isEmpty() || (reduces && types.get(0).arrays() == 0)) {
      throw context.error(
          call.at(),
          "There is no "
              + Routine.signature(name, types).replaceFirst("\\(", "(f, ")
              + ". After the function it takes "
              + Routine.signature(
                      "",
                      function.forms().get(0).parameters().stream().map(one -> one.get(0)).toList())
                  .replace("any", "an array")
              + ".");
    }
    requireData(forms.get(0), arguments, parts, name);
    List<Type> passed = function.passed(types);
    int fixed = function.callback().parameters().size();
    List<Signature> callbacks =
        nearest(own(Calls.resolve(written.name(), this::isOwn).orElseThrow()), passed).stream()
            .filter(
                one ->
                    one.result().equals(function.callback().result())
                        && IntStream.range(0, fixed)
                            .allMatch(i -> one.parameters().get(i).get(0).equals(passed.get(i))))
            .toList();
    if (callbacks.size() != 1) {
      throw context.error(
          written.at(),
          "For these arguments, "
              + name
              + " needs one function "
              + function.callback().result()
              + " "
              + Routine.signature(written.name(), passed)
              + ".");
    }
    for (int place : callbacks.get(0).dataOnly()) {
      boolean data =
          passed.get(place).isDiscrete()
              || (place >= fixed
                  ? arguments.get(count + place - fixed).isData()
                  : function.variadic()
                      ? reduces && arguments.get(0).isData()
                      : place == fixed - 2);
      if (!data) {
        throw context.error(
            written.at(),
            "Argument "
                + (place + 1)
                + " of "
                + written.name()
                + " is marked data, and "
                + name
                + " would give it a value that is not.");
      }
    }
    return Typed.from(forms.get(0).result(), arguments);
  }
}
