package org.aleator.model.frontend.program;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.model.frontend.lowering.Calls;
import org.aleator.model.frontend.lowering.CompileError;
import org.aleator.model.frontend.lowering.OperatorTypes;
import org.aleator.model.frontend.syntax.Expr;
import org.aleator.model.frontend.syntax.Routine;
import org.aleator.model.frontend.syntax.Script;
import org.aleator.model.frontend.syntax.Stmt;
import org.aleator.model.frontend.syntax.Token;
import org.aleator.model.frontend.syntax.Type;
import org.aleator.model.library.FunctionLibrary;

/**
 * Finds what is wrong with a program before it has data: names, the places where things may stand,
 * and types. Sizes, and the types of the library's functions, are checked when it runs.
 */
public final class TypeChecker {
  private static final Pattern UNSUPPORTED =
      Pattern.compile(
          "(integrate_(ode|1d)|ode_|dae|algebra_solver|solve_(newton|powell)|laplace_|map_rect|to_complex|get_real|get_imag|fft|inv_fft|complex_|wiener_|gaussian_dlm_obs|svd|bessel_|modified_bessel_second).*");
  private static final Set<String> MESSAGES = Set.of("print", "reject", "fatal_error");

  private final Script script;
  private final FunctionLibrary library;
  private Map<String, Entry> scope = new LinkedHashMap<>();
  private Context context = new Context("", false, false, Optional.empty());
  private int loops;

  /** A variable, and the block or function that may assign it. */
  private record Entry(Type type, String owner) {}

  private record Context(String name, boolean draws, boolean increments, Optional<Type> result) {}

  private TypeChecker(Script script, FunctionLibrary library) {
    this.script = script;
    this.library = library;
  }

  /** Throws an error that shows the place of the first fault. */
  public static void check(Script script, FunctionLibrary library) {
    TypeChecker checker = new TypeChecker(script, library);
    script.functions().values().stream().flatMap(List::stream).forEach(checker::function);
    checker.scope = new LinkedHashMap<>();
    for (Script.Section section : Script.Section.values()) {
      checker.section(section);
    }
  }

  private InputException error(int at, String message) {
    return script.source().error(at, message);
  }

  private void function(Routine routine) {
    String name = routine.name();
    context =
        new Context(
            "the function " + name,
            name.endsWith("_rng"),
            name.endsWith("_lp") || name.endsWith("_jacobian"),
            Optional.of(routine.result()));
    scope = new LinkedHashMap<>();
    for (int i = 0; i < routine.types().size(); i++) {
      declare(routine.parameters().get(i), new Entry(routine.types().get(i), ""), routine.at());
    }
    statement(routine.body());
  }

  private void section(Script.Section section) {
    boolean draws =
        section == Script.Section.TRANSFORMED_DATA
            || section == Script.Section.GENERATED_QUANTITIES;
    context =
        new Context(
            "the " + section + " block",
            draws,
            section == Script.Section.MODEL || section == Script.Section.TRANSFORMED_PARAMETERS,
            Optional.empty());
    Map<String, Entry> before = new LinkedHashMap<>(scope);
    for (Stmt statement : script.statements(section)) {
      boolean bare = statement instanceof Stmt.Declare variable && variable.value().isEmpty();
      if (!bare && (section == Script.Section.DATA || section == Script.Section.PARAMETERS)) {
        throw error(
            statement.at(), "The " + section + " block holds only declarations, without values.");
      } else if (statement instanceof Stmt.Declare variable
          && variable.type().base() == Type.Base.INT
          && section.toString().endsWith("parameters")) {
        throw error(statement.at(), "A parameter cannot be an integer. Sum it out of the model.");
      }
      statement(statement, section != Script.Section.MODEL);
    }
    scope = section == Script.Section.MODEL ? before : scope;
  }

  private void declare(String name, Entry entry, int at) {
    if (scope.putIfAbsent(name, entry) != null) {
      throw error(at, "\"" + name + "\" is already declared.");
    }
  }

  private void scoped(Runnable inner) {
    Map<String, Entry> outer = scope;
    scope = new LinkedHashMap<>(outer);
    inner.run();
    scope = outer;
  }

  private void statement(Stmt statement) {
    statement(statement, false);
  }

  private void statement(Stmt statement, boolean topLevel) {
    if (statement instanceof Stmt.Declare variable) {
      declaration(variable, topLevel);
    } else if (statement instanceof Stmt.Assign assign) {
      assignment(assign);
    } else if (statement instanceof Stmt.Increment increment) {
      requireTarget(statement.at());
      type(increment.value());
    } else if (statement instanceof Stmt.Sample sample) {
      requireTarget(statement.at());
      int at =
          script
              .source()
              .text()
              .indexOf(sample.family(), script.source().text().indexOf('~', sample.at()));
      String density =
          Calls.density(sample.family(), script.functions()::containsKey, this::exists)
              .orElse(sample.family() + "_lpdf");
      Stream.concat(sample.lower().stream(), sample.upper().stream()).forEach(this::type);
      type(new Expr.Call(density, sample.parts(), at));
    } else if (statement instanceof Stmt.Perform perform) {
      if (MESSAGES.contains(perform.call().function())) {
        perform.call().parts().stream()
            .filter(part -> !(part instanceof Expr.Text))
            .forEach(this::type);
      } else if (!type(perform.call()).equals(Type.VOID)) {
        throw error(
            statement.at(),
            "The value of this call is not used. To add it to the log density, write target += before it.");
      }
    } else {
      control(statement);
    }
  }

  private void control(Stmt statement) {
    if (statement instanceof Stmt.Sequence sequence) {
      scoped(() -> sequence.statements().forEach(this::statement));
    } else if (statement instanceof Stmt.For loop) {
      Type over = type(loop.first());
      loop.last()
          .ifPresent(
              last ->
                  List.of(loop.first(), last)
                      .forEach(end -> require(end, Type.INT, "An end of a loop")));
      scoped(
          () -> {
            declare(
                loop.name(),
                new Entry(
                    loop.last().isPresent()
                        ? Type.INT
                        : over.arrays() > 0
                            ? over.within(-1)
                            : over.equals(Type.ANY) ? over : Type.REAL,
                    ""),
                loop.at());
            body(loop.body());
          });
    } else if (statement instanceof Stmt.While loop) {
      require(loop.condition(), Type.REAL, "A condition");
      body(loop.body());
    } else if (statement instanceof Stmt.If branch) {
      require(branch.condition(), Type.REAL, "A condition");
      statement(branch.then());
      statement(branch.otherwise());
    } else if (statement instanceof Stmt.Return exit) {
      Type result =
          context.result().orElseThrow(() -> error(exit.at(), "Only a function can return."));
      if (exit.value().isEmpty() != result.equals(Type.VOID)) {
        throw error(exit.at(), "This function returns " + result + ".");
      }
      exit.value().ifPresent(value -> require(value, result, "The result"));
    } else if (loops == 0) {
      throw error(statement.at(), "This is outside any loop.");
    }
  }

  private void body(Stmt body) {
    loops++;
    statement(body);
    loops--;
  }

  private void requireTarget(int at) {
    if (!context.increments()) {
      throw error(
          at,
          "The log density cannot be changed in "
              + context.name()
              + ", but only in the model block and in functions whose names end in _lp.");
    }
  }

  private void declaration(Stmt.Declare variable, boolean topLevel) {
    if (!topLevel && (variable.isStructured() || !variable.bounds().isEmpty())) {
      throw error(variable.at(), "A local variable cannot have a constraint.");
    }
    variable.sizes().forEach(size -> require(size, Type.INT, "A size"));
    variable.bounds().values().forEach(this::type);
    variable
        .value()
        .ifPresent(value -> require(value, variable.type(), "The value of " + variable.name()));
    declare(variable.name(), new Entry(variable.type(), context.name()), variable.at());
  }

  private void assignment(Stmt.Assign assign) {
    Type place = type(assign.place());
    Expr root = assign.place();
    while (root instanceof Expr.Index) {
      root = root.parts().get(0);
    }
    Entry entry = root instanceof Expr.Name name ? scope.get(name.name()) : null;
    if (entry == null || !entry.owner().equals(context.name())) {
      throw error(
          assign.at(),
          entry == null
              ? "Only a variable can be assigned."
              : entry.owner().isEmpty()
                  ? "An argument or the variable of a loop cannot be assigned."
                  : "This variable belongs to " + entry.owner() + ", and cannot be assigned here.");
    }
    Token operator = new Token(Token.Type.SYMBOL, assign.operator(), assign.at());
    require(
        assign.operator().isEmpty()
            ? assign.value()
            : new Expr.Chain(
                List.of(assign.place(), assign.value()), List.of(operator), assign.value().at()),
        place,
        "The value");
  }

  private void require(Expr expr, Type wanted, String what) {
    Type found = type(expr);
    if (!wanted.accepts(found)) {
      throw error(expr.at(), what + " must be " + wanted + ", not " + found + ".");
    }
  }

  private Type type(Expr expr) {
    try {
      if (expr instanceof Expr.Literal literal) {
        return literal.whole() ? Type.INT : Type.REAL;
      } else if (expr instanceof Expr.Name name) {
        Entry entry = scope.get(name.name());
        if (entry == null) {
          String hint = InputException.hint(name.name(), scope.keySet());
          throw new CompileError(
              "\""
                  + name.name()
                  + "\" is not declared."
                  + (hint.startsWith(" Choose") ? "" : hint));
        }
        return entry.type();
      } else if (expr instanceof Expr.Chain chain) {
        return chain(chain);
      } else if (expr instanceof Expr.Call call) {
        return call(call);
      } else if (expr instanceof Expr.Index) {
        return index(expr.parts());
      } else if (expr instanceof Expr.Brackets) {
        Type item =
            expr.parts().stream().map(this::type).toList().stream().findFirst().orElse(Type.REAL);
        return item.isScalar()
            ? Type.ROW_VECTOR
            : item.equals(Type.ROW_VECTOR) ? Type.MATRIX : Type.ANY;
      }
      throw new CompileError("Text can only be printed.");
    } catch (CompileError e) {
      throw e.at(script.source(), expr.at());
    }
  }

  private Type chain(Expr.Chain chain) {
    Type type = type(chain.parts().get(0));
    for (int i = 1; i < chain.parts().size(); i++) {
      Token operator = chain.operators().get(i - 1);
      try {
        type = OperatorTypes.binary(operator.text(), type, type(chain.parts().get(i)));
      } catch (CompileError e) {
        throw e.at(script.source(), operator.at());
      }
    }
    return type;
  }

  private Type index(List<Expr> parts) {
    Type base = type(parts.get(0));
    boolean[] multiple = new boolean[parts.size() - 1];
    boolean known = !base.equals(Type.ANY);
    OperatorTypes.checkIndexes(base, multiple.length);
    for (int i = 0; i < multiple.length; i++) {
      Expr index = parts.get(i + 1);
      if (index instanceof Expr.Range) {
        index.parts().stream()
            .filter(end -> !(end instanceof Expr.Name open && open.name().equals(":")))
            .forEach(end -> require(end, Type.INT, "An end of a range"));
      }
      Type type = index instanceof Expr.Range ? Type.INT.within(1) : type(index);
      if (!Type.INT.accepts(type) && !Type.INT.within(1).accepts(type)) {
        throw error(
            index.at(), "An index must be an integer or an array of them, not " + type + ".");
      }
      multiple[i] = type.arrays() > 0;
      known &= !type.equals(Type.ANY);
    }
    return known ? base.indexed(multiple) : Type.ANY;
  }

  private boolean exists(String name) {
    return script.functions().containsKey(name) || (!name.startsWith("_") && library.exists(name));
  }

  private Type call(Expr.Call call) {
    String written = call.function();
    if (!script.functions().containsKey(written) && UNSUPPORTED.matcher(written).matches()) {
      throw new CompileError("The function " + written + " is not supported.");
    }
    List<Type> types =
        call.parts().stream()
            .skip(written.startsWith("reduce_sum") ? 1 : 0)
            .map(this::type)
            .toList();
    return switch (written) {
      case "-" -> types.get(0);
      case "!" -> OperatorTypes.binary("==", types.get(0), Type.INT);
      case "'" -> OperatorTypes.transposed(types.get(0));
      case "?" -> common(types.subList(1, 3));
      case "{" ->
          types.isEmpty() || common(types).equals(Type.ANY) ? Type.ANY : common(types).within(1);
      case "target", "get_lp", "reduce_sum", "reduce_sum_static" -> Type.REAL;
      default ->
          named(
              Calls.resolve(written, this::exists).orElseThrow(() -> library.unknown(written)),
              types,
              call.at());
    };
  }

  private static Type common(List<Type> types) {
    Type first = types.get(0);
    if (types.contains(Type.ANY)) {
      return Type.ANY;
    } else if (!types.stream().allMatch(first.promoted()::accepts)) {
      throw new CompileError("These must have one type, and are " + types + ".");
    }
    return types.stream().allMatch(first::equals) ? first : first.promoted();
  }

  private Type named(String name, List<Type> types, int at) {
    if (name.endsWith("_rng") && !context.draws()) {
      throw new CompileError(
          name
              + " cannot be called in "
              + context.name()
              + ", but only in transformed data, generated quantities and functions whose names end in _rng.");
    } else if (name.endsWith("_lp")) {
      requireTarget(at);
    }
    List<Routine> own = script.functions().getOrDefault(name, List.of());
    Optional<Routine> routine = Routine.best(own, types);
    if (routine.isEmpty() && !library.exists(name)) {
      throw new CompileError(Routine.mismatch(own, types));
    } else if (routine.isPresent()) {
      boolean certain = !types.contains(Type.ANY) || (own.size() == 1 && !library.exists(name));
      return certain || routine.get().result().equals(Type.VOID)
          ? routine.get().result()
          : Type.ANY;
    }
    return name.endsWith("_lpdf") || name.endsWith("_lpmf") ? Type.REAL : Type.ANY;
  }
}
