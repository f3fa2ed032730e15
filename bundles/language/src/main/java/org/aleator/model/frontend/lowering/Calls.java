package org.aleator.model.frontend.lowering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.frontend.syntax.Routine;
import org.aleator.model.frontend.syntax.Stmt;
import org.aleator.model.frontend.syntax.Type;
import org.aleator.model.library.ArrayFunctions;
import org.aleator.model.library.Builtins;
import org.aleator.model.library.FunctionLibrary;
import org.aleator.model.library.Prelude;

/**
 * Finds and calls the functions of a program: the user's, then those on whole containers, then
 * those of single numbers.
 */
public final class Calls {
  /** The most uniform values that one draw is made of. */
  private static final int MOST_UNIFORMS = 3;

  private static final List<String> SUMMED =
      List.of("_lpdf", "_lpmf", "_lcdf", "_lccdf", "cdf_unnorm");

  private final Frame frame;
  private final Graph graph;
  private final FunctionLibrary library;

  public Calls(Frame frame) {
    this.frame = frame;
    this.graph = frame.graph;
    this.library = frame.machine.library();
  }

  /**
   * The present name of a function that may be written in an older or an unnormalised form; none if
   * there is no such function.
   */
  public static Optional<String> resolve(String name, Predicate<String> exists) {
    if (exists.test(name)) {
      return Optional.of(name);
    }
    return Stream.of(
            name.replaceAll("_lup([dm]f)$", "_lp$1"),
            name.replaceAll("_(c?cdf)_log$", "_l$1"),
            name.replaceAll("_log$", "_lpdf"),
            name.replaceAll("_log$", "_lpmf"))
        .filter(exists)
        .findFirst();
  }

  /** The function behind a sampling statement. */
  public static Optional<String> density(
      String family, boolean discrete, Predicate<String> own, Predicate<String> exists) {
    for (String suffix :
        discrete ? List.of("_lpmf", "_lpdf", "_log") : List.of("_lpdf", "_lpmf", "_log")) {
      if (own.test(family + suffix)) {
        return Optional.of(family + suffix);
      }
    }
    return exists.test(family + "_lpdf")
        ? Optional.of(family + "_lpdf")
        : Optional.of(family + "_lpmf").filter(exists);
  }

  private boolean isOwn(String name) {
    return !frame.isLibrary() && !frame.machine.functions(name).isEmpty();
  }

  private boolean exists(String name) {
    return isOwn(name) || library.exists(name);
  }

  ShapedValue call(String written, List<ShapedValue> arguments, int at) {
    if (written.equals("target") || written.equals("get_lp")) {
      return ShapedValue.scalar(frame.machine.runningTarget());
    }
    String name = resolve(written, this::exists).orElseThrow(() -> library.unknown(written));
    ShapedValue each = unsummed(name, arguments, at);
    if (name.endsWith("_rng") && !isOwn(name) && !frame.isLibrary()) {
      Node undefined =
          library.each("is_nan", List.of(ShapedValue.scalar(graph.sum(each.node()))), graph).node();
      frame.rejectIf(undefined, at, () -> "An argument of " + name + " is outside its range.");
    }
    if (each.shape().isEmpty() || (isOwn(name) && name.endsWith("_rng"))) {
      return each;
    } else if (name.endsWith("_cdf")) {
      return ArrayFunctions.call("prod", List.of(each), graph);
    }
    return SUMMED.stream().anyMatch(name::endsWith)
        ? ShapedValue.scalar(graph.sum(each.node()))
        : each;
  }

  private ShapedValue unsummed(String name, List<ShapedValue> arguments, int at) {
    graph.at(frame.siteOf(at));
    if (isOwn(name)) {
      List<Type> types = arguments.stream().map(ShapedValue::type).toList();
      Optional<Routine> own = Routine.best(frame.machine.functions(name), types);
      if (own.isPresent()
          && library.signatures(name).stream()
              .mapToInt(signature -> signature.distance(types))
              .noneMatch(distance -> distance >= 0 && distance < own.get().distance(types))) {
        return invoke(own.get(), false, arguments, at);
      }
    }
    return ofLibrary(name, arguments, at);
  }

  /** The library's function, whatever the user has defined. */
  ShapedValue ofLibrary(String name, List<ShapedValue> arguments, int at) {
    if (ComplexCalls.takes(name, arguments)) {
      return new ComplexCalls(this, graph, at).call(name, arguments);
    } else if (name.endsWith("_constrain")) {
      return frame.machine.withoutJacobian(
          () -> ofLibrary(name.replace("_constrain", "_jacobian"), arguments, at));
    }
    List<Routine> prelude = Prelude.routines(name);
    List<Type> types =
        prelude.isEmpty() ? List.of() : arguments.stream().map(ShapedValue::type).toList();
    Optional<Routine> routine = Routine.best(prelude, types);
    if (routine.isPresent()) {
      return invoke(routine.get(), true, arguments, at);
    }
    Optional<ShapedValue> whole = Builtins.call(name, arguments, graph, library);
    if (whole.isPresent()) {
      return whole.get();
    } else if (!types.isEmpty() && !library.hasEach(name, arguments.size())) {
      return itemByItem(name, prelude, arguments, at);
    }
    return name.endsWith("_rng") ? draw(name, arguments) : each(name, arguments);
  }

  /** A function of the prelude on containers of what it takes, along their first dimension. */
  private ShapedValue itemByItem(
      String name, List<Routine> prelude, List<ShapedValue> arguments, int at) {
    List<Type> types = arguments.stream().map(ShapedValue::type).toList();
    Routine routine =
        prelude.stream()
            .filter(
                one ->
                    one.types().size() == types.size()
                        && (one.types().get(0).rank() == 0
                            || one.types().get(0).base() == types.get(0).base()))
            .findFirst()
            .orElseThrow(() -> new CompileError(Routine.mismatch(prelude, types)));
    List<ShapedValue> outer =
        IntStream.range(0, types.size())
            .filter(i -> types.get(i).rank() > routine.types().get(i).rank())
            .mapToObj(arguments::get)
            .toList();
    if (outer.isEmpty()) {
      return invoke(routine, true, arguments, at);
    }
    int count = outer.get(0).shape().get(0);
    if (outer.stream().anyMatch(other -> other.shape().get(0) != count)) {
      throw new CompileError("The sizes of the arguments of " + name + " differ.");
    }
    List<ShapedValue> items = new ArrayList<>();
    graph
        .unrolling()
        .within(
            count,
            () -> {
              for (int k = 0; k < count; k++) {
                int index = k;
                items.add(
                    ofLibrary(
                        name,
                        IntStream.range(0, types.size())
                            .mapToObj(
                                i ->
                                    types.get(i).rank() > routine.types().get(i).rank()
                                        ? arguments.get(i).item(graph, index)
                                        : arguments.get(i))
                            .toList(),
                        at));
              }
            });
    Type type =
        routine
            .result()
            .within(
                outer.get(0).type().rank()
                    - routine.types().get(arguments.indexOf(outer.get(0))).rank());
    return count > 0
        ? Operators.array(graph, items)
        : new ShapedValue(Collections.nCopies(type.storedRank(), 0), Node.constant(), type);
  }

  public ShapedValue invoke(
      Routine routine, boolean inLibrary, List<ShapedValue> arguments, int at) {
    Frame callee = frame.callee(inLibrary, at);
    for (int i = 0; i < arguments.size(); i++) {
      callee.bind(routine.parameters().get(i), arguments.get(i).as(routine.types().get(i), graph));
    }
    return frame.machine.deeper(() -> new Execution(callee).result(routine));
  }

  private ShapedValue each(String name, List<ShapedValue> arguments) {
    ShapedValue value = library.each(name, arguments, graph);
    if (value.node().isConstant() && (name.endsWith("_lpdf") || name.endsWith("_lpmf"))) {
      double[] terms = value.node().values();
      IntStream.range(0, terms.length)
          .filter(i -> !Double.isFinite(terms[i]))
          .findFirst()
          .ifPresent(
              i ->
                  frame.machine.noteFailure(
                      arguments.stream()
                              .map(
                                  argument ->
                                      ShapedValue.scalar(graph.element(argument.node(), i))
                                          .printed()
                                          .orElse("?"))
                              .collect(Collectors.joining(", ", name + "(", ")"))
                              .replaceFirst(", ", " | ")
                          + (terms.length > 1 ? " at element " + (i + 1) : "")));
    }
    return Builtins.isWhole(name, arguments)
        ? new ShapedValue(
            value.shape(), value.node(), new Type(Type.Base.INT, value.shape().size()))
        : value;
  }

  /**
   * A draw is a function of its parameters and of fresh uniform values. For containers it is an
   * array.
   */
  private ShapedValue draw(String name, List<ShapedValue> arguments) {
    Optional<ShapedValue> container =
        arguments.stream().filter(argument -> !argument.shape().isEmpty()).findFirst();
    int length = container.map(value -> value.node().length()).orElse(1);
    List<ShapedValue> all = new ArrayList<>(arguments);
    for (int i = 0; i < MOST_UNIFORMS; i++) {
      Node uniforms = frame.machine.uniforms(length);
      all.add(container.isEmpty() ? ShapedValue.scalar(uniforms) : ShapedValue.vector(uniforms));
      if (library.isDraw(name, arguments.size(), all.size())) {
        Type type =
            library.isDiscrete(name.substring(0, name.length() - "_rng".length()))
                ? Type.INT
                : Type.REAL;
        Node node = library.each(name, all, graph).node();
        return container.isEmpty()
            ? new ShapedValue(List.of(), node, type)
            : new ShapedValue(List.of(length), node, type.within(1));
      }
    }
    throw new CompileError(name + " cannot take " + arguments.size() + " arguments.");
  }

  /** The log density of a sampling statement, with its truncation. */
  Node sample(Stmt.Sample sample) {
    List<ShapedValue> arguments = frame.expressions.values(sample.parts());
    String family = sample.family();
    String name =
        density(family, arguments.get(0).type().isDiscrete(), this::isOwn, this::exists)
            .orElseThrow(() -> library.unknown(family + "_lpdf"));
    int at = sample.at();
    Node density = call(name, arguments, at).node();
    if (sample.lower().isEmpty() && sample.upper().isEmpty()) {
      return density;
    }
    Optional<ShapedValue> lower = sample.lower().map(frame.expressions::value);
    Optional<ShapedValue> upper = sample.upper().map(frame.expressions::value);
    boolean discrete =
        isOwn(name) ? arguments.get(0).type().base() == Type.Base.INT : library.isDiscrete(family);
    Optional<ShapedValue> below =
        lower.map(
            end -> discrete ? frame.expressions.binary("-", end, ShapedValue.of(1), at) : end);
    ShapedValue mass =
        upper.isEmpty()
            ? tail(family + "_lccdf", below.orElseThrow(), arguments, at + 1)
            : tail(family + "_lcdf", upper.get(), arguments, at + 1);
    if (upper.isPresent() && below.isPresent()) {
      mass = between(family, below.get(), upper.get(), mass, arguments, at);
    }
    int count =
        arguments.get(0).shape().isEmpty()
            ? mass.node().length()
            : arguments.get(0).node().length();
    ShapedValue from = lower.orElse(ShapedValue.scalar(graph.constant(Double.NEGATIVE_INFINITY)));
    ShapedValue to = upper.orElse(ShapedValue.scalar(graph.constant(Double.POSITIVE_INFINITY)));
    Node outside =
        graph.sum(library.each("_outside", List.of(arguments.get(0), from, to), graph).node());
    return graph.select(
        outside,
        graph.constant(Double.NEGATIVE_INFINITY),
        graph.subtract(density, graph.sum(graph.spread(mass.node(), count))));
  }

  /** Far in the upper tail both cdfs are 1, and their complements must be subtracted instead. */
  private ShapedValue between(
      String family,
      ShapedValue below,
      ShapedValue upper,
      ShapedValue toUpper,
      List<ShapedValue> arguments,
      int at) {
    ShapedValue toLower = tail(family + "_lcdf", below, arguments, at + 2);
    if (!exists(family + "_lccdf")) {
      return library.each("log_diff_exp", List.of(toUpper, toLower), graph);
    }
    return library.each(
        "_log_between",
        List.of(
            toLower,
            toUpper,
            tail(family + "_lccdf", below, arguments, at + 3),
            tail(family + "_lccdf", upper, arguments, at + 4)),
        graph);
  }

  private ShapedValue tail(String name, ShapedValue end, List<ShapedValue> arguments, int at) {
    List<ShapedValue> all = new ArrayList<>(arguments);
    all.set(0, end);
    String old = name.replaceAll("_l(c?cdf)$", "_$1_log");
    if (!exists(name) && !isOwn(old)) {
      throw new CompileError("This truncation needs the function " + name + ".");
    }
    return unsummed(exists(name) ? name : old, all, at);
  }
}
