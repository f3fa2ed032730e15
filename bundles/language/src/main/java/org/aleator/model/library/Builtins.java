package org.aleator.model.library;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.aleator.api.Run;
import org.aleator.api.integrate.QuadratureRule;
import org.aleator.api.result.Interval;
import org.aleator.model.backend.calls.FourierNode;
import org.aleator.model.backend.graph.Arithmetic;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.backend.graph.VariableIndexing;
import org.aleator.model.frontend.lowering.ShapedValue;
import org.aleator.model.frontend.syntax.Type;

/** The functions of whole containers that are written in Java: sizes, reductions and order. */
public final class Builtins {
  public static final Set<String> SIZES = Set.of("size", "rows", "cols", "num_elements", "dims");

  /** The functions of numbers that give integers, and those that do so when they are given them. */
  private static final Set<String> WHOLE =
      Set.of("int_step", "is_nan", "is_inf", "choose", "to_int", "modulus", "int_divide");

  private static final Set<String> KEEP_WHOLE = Set.of("abs", "min", "max", "sum", "prod");
  private static final Map<String, Body> TABLE = new TreeMap<>();

  /** A function; its key in the table is its name, a slash and its number of arguments. */
  interface Body {
    ShapedValue apply(Graph graph, List<ShapedValue> x, FunctionLibrary library);
  }

  static {
    SIZES.forEach(
        name ->
            TABLE.put(
                name + "/1", (graph, x, library) -> size(name, x.get(0).type(), x.get(0).shape())));
    reduction("sum", (graph, x) -> graph.sum(x));
    reduction(
        "prod",
        (graph, x) -> ArrayFunctions.call("prod", List.of(ShapedValue.vector(x)), graph).node());
    TABLE.put(
        "max/1",
        (graph, x, library) -> number(x.get(0), greatest(graph, x.get(0).node(), library)));
    TABLE.put(
        "min/1",
        (graph, x, library) ->
            number(
                x.get(0),
                negated(graph, greatest(graph, negated(graph, x.get(0).node()), library))));
    TABLE.put(
        "log_sum_exp/1",
        (graph, x, library) -> ShapedValue.scalar(logSumExp(graph, x.get(0).node(), library)));
    rearrangement("cumulative_sum", Graph::cumulated);
    rearrangement("sort_asc", Graph::sorted);
    rearrangement("sort_desc", (graph, x) -> negated(graph, graph.sorted(negated(graph, x))));
    TABLE.put("sort_indices_asc/1", (graph, x, library) -> order(graph, x.get(0).node()));
    TABLE.put(
        "sort_indices_desc/1",
        (graph, x, library) -> order(graph, negated(graph, x.get(0).node())));
    Reshaping.define(TABLE);
    MatrixFunctions.define(TABLE);
    TABLE.put(
        "_gauss_legendre/1",
        (graph, x, library) -> gaussLegendre(x.get(0).whole("The order"), library.run()));
    TABLE.put(
        "_fourier/2",
        (graph, x, library) ->
            x.get(0)
                .with(
                    FourierNode.of(graph, x.get(0).node(), x.get(1).node().is(1), library.run())));
  }

  private static final Set<String> NAMES =
      TABLE.keySet().stream()
          .map(key -> key.substring(0, key.indexOf('/')))
          .collect(Collectors.toUnmodifiableSet());

  private Builtins() {}

  private static void reduction(String name, BiFunction<Graph, Node, Node> body) {
    TABLE.put(
        name + "/1", (graph, x, library) -> number(x.get(0), body.apply(graph, x.get(0).node())));
  }

  private static void rearrangement(String name, BiFunction<Graph, Node, Node> body) {
    TABLE.put(
        name + "/1", (graph, x, library) -> x.get(0).with(body.apply(graph, x.get(0).node())));
  }

  static Set<String> names() {
    return NAMES;
  }

  public static Optional<ShapedValue> call(
      String name, List<ShapedValue> arguments, Graph graph, FunctionLibrary library) {
    Body body = NAMES.contains(name) ? TABLE.get(name + "/" + arguments.size()) : null;
    return body == null ? Optional.empty() : Optional.of(body.apply(graph, arguments, library));
  }

  public static boolean isWhole(String name, List<ShapedValue> arguments) {
    return WHOLE.contains(name)
        || name.startsWith("logical_")
        || (KEEP_WHOLE.contains(name)
            && arguments.stream().allMatch(argument -> argument.type().base() == Type.Base.INT));
  }

  public static ShapedValue size(String name, Type stored, List<Integer> sizes) {
    Type type = stored.realPart();
    List<Integer> shape = sizes.subList(0, sizes.size() - (stored.storedRank() - stored.rank()));
    int rank = shape.size();
    return switch (name) {
      case "dims" -> ShapedValue.of(shape.stream().mapToInt(Integer::intValue).toArray());
      case "size" -> ShapedValue.of(type.arrays() > 0 ? shape.get(0) : ShapedValue.lengthOf(shape));
      case "rows" -> ShapedValue.of(rank == 0 || type.equals(Type.ROW_VECTOR) ? 1 : shape.get(0));
      case "cols" ->
          ShapedValue.of(rank == 0 || type.equals(Type.VECTOR) ? 1 : shape.get(rank - 1));
      default -> ShapedValue.of(ShapedValue.lengthOf(shape));
    };
  }

  private static ShapedValue number(ShapedValue from, Node node) {
    return new ShapedValue(
        List.of(), node, from.type().base() == Type.Base.INT ? Type.INT : Type.REAL);
  }

  /** The points of the rule on (0, 1) as one row, and its weights as another. */
  private static ShapedValue gaussLegendre(int n, Run run) {
    QuadratureRule.Nodes rule =
        run.use(QuadratureRule.class, "gauss-legendre").nodes(n, run).over(new Interval(0, 1));
    return ShapedValue.of(
        Type.MATRIX,
        2,
        n,
        Node.constant(
            DoubleStream.concat(Arrays.stream(rule.nodes()), Arrays.stream(rule.weights()))
                .toArray()));
  }

  private static Node negated(Graph graph, Node x) {
    return graph.map(Arithmetic.NEGATE, x);
  }

  private static Node greatest(Graph graph, Node x, FunctionLibrary library) {
    return graph.unrolling().covers(x.length())
        ? graph.unrolling().reduce(library.primitive("fmax", 2), x)
        : graph.greatest(x);
  }

  private static Node logSumExp(Graph graph, Node x, FunctionLibrary library) {
    if (graph.unrolling().covers(x.length())) {
      return graph.unrolling().reduce(library.primitive("log_sum_exp", 2), x);
    }
    Node shift =
        library.each("_shift", List.of(ShapedValue.scalar(graph.greatest(x))), graph).node();
    return graph.add(
        shift,
        graph.map(
            library.primitive("log", 1),
            graph.sum(graph.map(library.primitive("exp", 1), graph.subtract(x, shift)))));
  }

  private static ShapedValue order(Graph graph, Node x) {
    return new ShapedValue(
        List.of(x.length()), VariableIndexing.order(graph, x), Type.INT.within(1));
  }
}
