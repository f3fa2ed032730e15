package org.aleator.model.frontend.typing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.aleator.model.frontend.lowering.Calls;
import org.aleator.model.frontend.syntax.Expr;
import org.aleator.model.frontend.syntax.Routine;
import org.aleator.model.frontend.syntax.Script;
import org.aleator.model.frontend.syntax.Stmt;
import org.aleator.model.frontend.syntax.Type;
import org.aleator.model.library.FunctionLibrary;

/** Checks the functions, blocks and statements of a program. */
public final class TypeChecker {
  private static final Set<String> PRINTING = Set.of("print", "reject", "fatal_error");

  private final Context context;
  private final ExpressionChecker expressions;
  private int loops;

  private TypeChecker(Script script, FunctionLibrary library) {
    this.context = new Context(script, library);
    this.expressions = new ExpressionChecker(context);
  }

  /** Refuses a program that is ill-typed, and otherwise fills in its {@link Script#types}. */
  public static void check(Script script, FunctionLibrary library) {
    TypeChecker checker = new TypeChecker(script, library);
    script.functions().values().forEach(overloads -> overloads.forEach(checker::function));
    checker.context.function = null;
    for (Script.Section section : Script.Section.values()) {
      checker.context.block = section;
      if (section == Script.Section.MODEL) {
        checker.statement(new Stmt.Sequence(script.statements(section), 0));
      } else {
        script.statements(section).forEach(checker::topLevel);
      }
    }
  }

  private void function(Routine routine) {
    context.function = routine;
    FunctionRules.check(routine, context);
    context.scoped(
        () -> {
          for (int i = 0; i < routine.types().size(); i++) {
            String name = routine.parameters().get(i);
            context.declare(
                name,
                routine.types().get(i),
                routine.dataOnly().contains(name),
                true,
                routine.at());
          }
          statement(routine.body());
        });
    FunctionRules.checkReturns(routine, context);
  }

  private void topLevel(Stmt statement) {
    boolean onlyDeclares = context.in(Script.Section.DATA, Script.Section.PARAMETERS);
    if (statement instanceof Stmt.Declare variable) {
      if (onlyDeclares && variable.value().isPresent()) {
        throw context.error(
            variable.at(),
            "A variable of the "
                + context.block
                + " block cannot be given a value. Declare it in the transformed "
                + context.block
                + ".");
      } else if (context.in(Script.Section.PARAMETERS, Script.Section.TRANSFORMED_PARAMETERS)
          && variable.type().contains(Type.Base.INT)) {
        throw context.error(
            variable.at(),
            "A parameter cannot be an integer. Sum over its values, or make it local or a generated quantity.");
      }
      declare(variable, true);
    } else if (onlyDeclares
        && !(statement instanceof Stmt.Sequence empty && empty.statements().isEmpty())) {
      throw context.error(
          statement.at(), "The " + context.block + " block holds only declarations.");
    } else {
      statement(statement);
    }
  }

  private void declare(Stmt.Declare variable, boolean topLevel) {
    sizesAndBounds(variable, topLevel);
    context.declare(variable.name(), variable.type(), context.isAllData(), false, variable.at());
    variable
        .value()
        .ifPresent(value -> assignable(variable.type(), expressions.of(value).type(), value.at()));
  }

  private void sizesAndBounds(Stmt.Declare variable, boolean topLevel) {
    for (Expr size : variable.sizes()) {
      expressions.integer(size, "A size");
      if (topLevel) {
        requireFixed(size);
      }
    }
    if (!topLevel && (variable.isStructured() || !variable.bounds().isEmpty())) {
      throw context.error(
          variable.at(),
          "A local variable cannot have constraints. Declare it as " + variable.type() + ".");
    }
    variable
        .bounds()
        .forEach(
            (name, bound) -> {
              Type type = expressions.of(bound).type();
              Type number = variable.type().base() == Type.Base.INT ? Type.INT : Type.REAL;
              if (!number.accepts(type) && !variable.type().equals(type)) {
                throw context.error(
                    bound.at(),
                    "This "
                        + name
                        + " is "
                        + type
                        + ", and must be "
                        + number
                        + (variable.type().isScalar() ? "." : " or " + variable.type() + "."));
              }
            });
    variable.slots().forEach(slot -> sizesAndBounds(slot, topLevel));
  }

  private void requireFixed(Expr size) {
    Set<String> names = new HashSet<>();
    size.collectNames(names);
    boolean varies =
        names.stream()
            .map(context.symbols::get)
            .anyMatch(
                symbol ->
                    symbol != null
                        && symbol.block() != Script.Section.DATA
                        && symbol.block() != Script.Section.TRANSFORMED_DATA);
    Set<String> called = new HashSet<>();
    CallChecker.collectCalls(size, called);
    if (varies || called.stream().anyMatch(name -> name.endsWith("_rng"))) {
      throw context.error(
          size.at(),
          "The size of a block's own variable must be computed from the data, without random numbers. Compute it in the transformed data.");
    }
  }

  private void assignable(Type wanted, Type given, int at) {
    if (!wanted.accepts(given)) {
      String mend =
          wanted.equals(Type.INT) && given.equals(Type.REAL)
              ? " Declare it real, or convert data with to_int."
              : wanted.arrays() + given.arrays() == 0
                      && wanted.rank() == 1
                      && given.rank() == 1
                      && wanted.isComplex() == given.isComplex()
                  ? " Transpose it with '."
                  : "";
      throw context.error(at, "Cannot assign " + given + " to " + wanted + "." + mend);
    }
  }

  private void statement(Stmt statement) {
    if (statement instanceof Stmt.Sequence sequence) {
      context.scoped(() -> sequence.statements().forEach(this::statement));
    } else if (statement instanceof Stmt.Declare variable) {
      declare(variable, false);
    } else if (statement instanceof Stmt.Assign assign) {
      assign(assign);
    } else if (statement instanceof Stmt.Increment term) {
      if (term.jacobian()) {
        context.requireJacobian(term.at(), "jacobian +=");
      } else {
        context.requireTarget(term.at(), "target +=");
      }
      Type type = expressions.of(term.value()).type();
      if (type.isComplex() || type.base() == Type.Base.TUPLE) {
        throw context.error(
            term.value().at(),
            "Only real numbers can be added to the log density, not " + type + ".");
      }
    } else if (statement instanceof Stmt.Sample sample) {
      sample(sample);
    } else if (statement instanceof Stmt.Perform perform) {
      perform(perform.call());
    } else {
      steer(statement);
    }
  }

  private void steer(Stmt statement) {
    if (statement instanceof Stmt.For loop) {
      context.scoped(
          () -> {
            Typed item = item(loop);
            context.declare(loop.name(), item.type(), item.isData(), true, loop.at());
            body(loop.body());
          });
    } else if (statement instanceof Stmt.While loop) {
      expressions.condition(loop.condition());
      body(loop.body());
    } else if (statement instanceof Stmt.If branch) {
      expressions.condition(branch.condition());
      branch.inner().forEach(this::statement);
    } else if (statement instanceof Stmt.Jump jump) {
      context.require(loops > 0, jump.at(), jump.breaks() ? "break" : "continue", "a loop");
    } else if (statement instanceof Stmt.Return exit) {
      context.require(context.function != null, exit.at(), "return", "a function");
      Routine routine = Objects.requireNonNull(context.function);
      Type given = exit.value().map(value -> expressions.of(value).type()).orElse(Type.VOID);
      if (!routine.result().accepts(given)) {
        throw context.error(
            exit.at(),
            routine.name() + " must return " + routine.result() + ", not " + given + ".");
      }
    }
  }

  private void body(Stmt body) {
    loops++;
    statement(body);
    loops--;
  }

  private Typed item(Stmt.For loop) {
    if (loop.last().isPresent()) {
      expressions.integer(loop.first(), "The start of a loop");
      return expressions.integer(loop.last().get(), "The end of a loop");
    }
    Typed over = expressions.of(loop.first());
    if (over.type().rank() == 0) {
      throw context.error(
          loop.first().at(), "A loop runs over a range such as 1:N, or over a container.");
    }
    return new Typed(
        over.type().indexed(new boolean[over.type().arrays() > 0 ? 1 : over.type().rank()]),
        over.isData());
  }

  private void assign(Stmt.Assign assign) {
    requirePlace(assign.place());
    Typed place = expressions.of(assign.place());
    Typed value = expressions.of(assign.value());
    if (!assign.operator().isEmpty()) {
      if (assign.operator().startsWith(".") && place.type().rank() == 0) {
        throw context.error(
            assign.at(), "For one number, write " + assign.operator().substring(1) + "=.");
      }
      value = expressions.binary(assign.operator(), place, value, assign.at());
      if (assign.operator().equals("/")
          && place.type().rank() > 0
          && expressions.of(assign.value()).type().rank() > 0) {
        throw context.error(
            assign.at(), "/= divides by one number. To work element by element, write ./=.");
      }
    }
    assignable(place.type(), value.type(), assign.value().at());
  }

  private void requirePlace(Expr place) {
    if (place.calls("(")) {
      place.parts().forEach(this::requirePlace);
      List<String> paths = new ArrayList<>();
      collectPaths(place, paths);
      for (String path : paths) {
        if (paths.stream().filter(other -> other.startsWith(path)).count() > 1) {
          throw context.error(
              place.at(),
              "One assignment cannot write to "
                  + path.substring(0, path.indexOf('.'))
                  + " twice. Write two.");
        }
      }
    } else if (place instanceof Expr.Index || place.calls(".")) {
      Expr base = place.parts().get(0);
      if (base.calls("(")
          || (base instanceof Expr.Index
              && base.parts().stream().skip(1).anyMatch(expressions::isMultiple))) {
        throw context.error(
            place.at(),
            "Only the last brackets on the left may hold a range or an array. Join them, as in x[1:2, 3].");
      }
      requirePlace(base);
    } else if (!(place instanceof Expr.Name name)) {
      throw context.error(place.at(), "Only a variable, or a part of one, can be assigned to.");
    } else if (context.symbol(name).isFixed()) {
      throw context.error(
          place.at(),
          "\""
              + name.name()
              + "\" is a function's argument or a loop's variable, which cannot be assigned to. Copy it to a variable of its own.");
    } else if (context.symbol(name).block() != context.block) {
      throw context.error(
          place.at(),
          "\""
              + name.name()
              + "\" belongs to the "
              + context.symbol(name).block()
              + " block, and cannot be assigned to outside it.");
    }
  }

  /** A path is a variable with its slots, whatever its indexes. */
  private static void collectPaths(Expr place, List<String> paths) {
    if (place.calls("(")) {
      place.parts().forEach(part -> collectPaths(part, paths));
    } else {
      paths.add(path(place));
    }
  }

  private static String path(Expr place) {
    return place instanceof Expr.Name name
        ? name.name() + "."
        : path(place.parts().get(0))
            + (place.parts().get(1) instanceof Expr.Literal slot && place.calls(".")
                ? (int) slot.value() + "."
                : "");
  }

  private void perform(Expr.Call call) {
    if (PRINTING.contains(call.function())) {
      if (call.parts().isEmpty()) {
        throw context.error(call.at(), call.function() + " needs something to say.");
      }
      call.parts().stream().filter(part -> !(part instanceof Expr.Text)).forEach(expressions::of);
    } else if (!Character.isLetter(call.function().charAt(0))
        || !expressions.calls().of(call).type().equals(Type.VOID)) {
      throw context.error(
          call.at(), "This has a value, which nothing uses. Assign it, or add it to the target.");
    }
  }

  private void sample(Stmt.Sample sample) {
    context.requireTarget(sample.at(), "A ~ statement");
    CallChecker calls = expressions.calls();
    String family = sample.family();
    if (family.matches(".*_(lu?p[dm]f|l?c?cdf)")) {
      throw context.error(
          sample.at(),
          "After ~ a distribution has no suffix. Write "
              + family.substring(0, family.lastIndexOf('_'))
              + ", or use target +=.");
    }
    List<Typed> arguments = expressions.of(sample.parts());
    String density =
        Calls.density(family, arguments.get(0).type().isDiscrete(), calls::isOwn, calls::exists)
            .orElseThrow(
                () -> context.library.unknownLaw(family).at(context.script.source(), sample.at()));
    if (!calls.resolved(density, arguments, sample.parts(), sample.at()).type().equals(Type.REAL)) {
      throw context.error(sample.at(), density + " must return real.");
    }
    for (Expr end : Stream.concat(sample.lower().stream(), sample.upper().stream()).toList()) {
      String tail = family + (sample.upper().isEmpty() ? "_lccdf" : "_lcdf");
      String older = tail.replaceAll("_l(c?cdf)$", "_$1_log");
      List<Typed> at = new ArrayList<>(arguments);
      at.set(0, expressions.condition(end));
      if (!calls.exists(tail) && !calls.isOwn(older)) {
        throw context.error(end.at(), "This truncation needs the function " + tail + ".");
      }
      calls.resolved(calls.exists(tail) ? tail : older, at, sample.parts(), end.at());
    }
  }
}
