package org.aleator.model.library;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.aleator.model.backend.graph.Arithmetic;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.frontend.lowering.CompileError;
import org.aleator.model.frontend.lowering.ShapedValue;

/** The functions of whole arrays that the rest of the library is written in. */
public final class ArrayFunctions {
  private static final Map<String, Integer> ARITIES =
      Map.of(
          "sum",
          1,
          "prod",
          1,
          "size",
          1,
          "sort_asc",
          1,
          "cumulative_sum",
          1,
          "quantile",
          2,
          "trimmed_mean",
          2);

  private ArrayFunctions() {}

  static Set<String> names() {
    return ARITIES.keySet();
  }

  static Optional<Integer> arity(String name) {
    return Optional.ofNullable(ARITIES.get(name));
  }

  static boolean has(String name, int arity) {
    return ARITIES.getOrDefault(name, -1) == arity;
  }

  public static ShapedValue call(String name, List<ShapedValue> arguments, Graph graph) {
    Node x = arguments.get(0).node();
    return switch (name) {
      case "sum" -> ShapedValue.scalar(graph.sum(x));
      case "prod" -> ShapedValue.scalar(product(graph, x));
      case "size" -> ShapedValue.scalar(graph.constant(x.length()));
      case "sort_asc" -> ShapedValue.vector(graph.sorted(x));
      case "cumulative_sum" -> ShapedValue.vector(graph.cumulated(x));
      case "quantile" ->
          ShapedValue.scalar(quantile(graph, x, arguments.get(1).known("The probability")));
      default ->
          ShapedValue.scalar(trimmedMean(graph, x, arguments.get(1).known("The share to trim")));
    };
  }

  /** By halves, so that the gradient needs no division. */
  private static Node product(Graph graph, Node x) {
    int half = x.length() / 2;
    if (half == 0) {
      return x.length() == 0 ? graph.constant(1) : x;
    }
    Node paired =
        product(graph, graph.multiply(graph.slice(x, 0, half), graph.slice(x, half, 2 * half)));
    return x.length() % 2 == 0 ? paired : graph.multiply(paired, graph.element(x, 2 * half));
  }

  /** R's type 7. */
  private static Node quantile(Graph graph, Node x, double p) {
    if (!(p >= 0 && p <= 1)) {
      throw new CompileError("The probability of a quantile is from 0 to 1, not " + p + ".");
    }
    if (x.length() == 0) {
      return graph.constant(Double.NaN);
    }
    double position = p * (x.length() - 1);
    int below = (int) position;
    Node low = graph.element(graph.sorted(x), below);
    if (position == below) {
      return low;
    }
    Node gap = graph.map(Arithmetic.SUBTRACT, graph.element(graph.sorted(x), below + 1), low);
    return graph.add(low, graph.multiply(gap, graph.constant(position - below)));
  }

  /** Leaves out the whole part of n times the share at each end, as R and SciPy do. */
  private static Node trimmedMean(Graph graph, Node x, double share) {
    if (!(share >= 0 && share < 0.5)) {
      throw new CompileError(
          "The share to trim from each end is from 0 to under 0.5, not " + share + ".");
    }
    int cut = (int) (x.length() * share);
    Node kept = graph.slice(graph.sorted(x), cut, x.length() - cut);
    return graph.map(Arithmetic.DIVIDE, graph.sum(kept), graph.constant(kept.length()));
  }
}
