package org.aleator.model.frontend.lowering;

import java.util.ArrayList;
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

  private static final List<String> SUMMED = List.of("_lpdf", "_lpmf", "_lcdf", "_lccdf");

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
      String family, Predicate<String> own, Predicate<String> exists) {
    for (String suffix : List.of("_lpdf", "_lpmf", "_log")) {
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
      return ShapedValue.scalar(frame.machine.target(true));
    }
    String name = resolve(written, this::exists).orElseThrow(() -> library.unknown(written));
    ShapedValue each = unsummed(name, arguments, at);
    if (each.shape().isEmpty() || isOwn(name)) {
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
    List<Routine> own = isOwn(name) ? frame.machine.functions(name) : List.of();
    List<Routine> prelude = Prelude.routines(name);
    List<Type> types =
        own.isEmpty() && prelude.isEmpty()
            ? List.of()
            : arguments.stream().map(ShapedValue::type).toList();
    Optional<Routine> users = Routine.best(own, types);
    Optional<Routine> routine = users.or(() -> Routine.best(prelude, types));
    if (routine.isPresent()) {
      return invoke(routine.get(), users.isEmpty(), arguments, at);
    }
    Optional<ShapedValue> whole = Builtins.call(name, arguments, graph, library);
    if (whole.isPresent()) {
      return whole.get();
    } else if (!types.isEmpty() && !library.hasEach(name, arguments.size())) {
      throw new CompileError(Routine.mismatch(own.isEmpty() ? prelude : own, types));
    }
    return name.endsWith("_rng") ? draw(name, arguments) : each(name, arguments);
  }

  public ShapedValue invoke(
      Routine routine, boolean inLibrary, List<ShapedValue> arguments, int at) {
    Frame callee = frame.callee(inLibrary, at);
    for (int i = 0; i < arguments.size(); i++) {
      ShapedValue argument = arguments.get(i);
      Type type = routine.types().get(i);
      callee.bind(
          routine.parameters().get(i),
          type.equals(Type.ANY)
              ? argument
              : new ShapedValue(argument.shape(), argument.node(), type));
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
        density(family, this::isOwn, this::exists)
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
      mass =
          library.each(
              "log_diff_exp",
              List.of(mass, tail(family + "_lcdf", below.get(), arguments, at + 2)),
              graph);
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
