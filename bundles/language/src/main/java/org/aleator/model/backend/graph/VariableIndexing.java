package org.aleator.model.backend.graph;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.kernels.Order;

/** Reads and writes at places that are known only when the graph runs. Places count from 0. */
public final class VariableIndexing {
  private VariableIndexing() {}

  /** The values of x at the places; NaN for one that x does not have. */
  public static Node pick(Graph graph, Node x, Node places) {
    return graph.block(new Pick(), places.length(), x, places);
  }

  /** x with the values at the places, which do not repeat. */
  public static Node put(Graph graph, Node x, Node places, Node values) {
    Node ones = graph.spread(graph.constant(1), places.length());
    return graph.select(
        place(graph, ones, places, x.length()), place(graph, values, places, x.length()), x);
  }

  /** The places, counted from 1, that would put x in rising order. */
  public static Node order(Graph graph, Node x) {
    return graph.block(new Ordering(), x.length(), x);
  }

  private static Node place(Graph graph, Node values, Node places, int length) {
    return graph.block(new Place(), length, graph.spread(values, places.length()), places);
  }

  private static boolean has(double[] x, double place) {
    return place >= 0 && place < x.length && place == (int) place;
  }

  private record Pick() implements ArrayOp {
    @Override
    public void apply(double[][] x, double[] out) {
      for (int i = 0; i < out.length; i++) {
        out[i] = has(x[0], x[1][i]) ? x[0][(int) x[1][i]] : Double.NaN;
      }
    }

    @Override
    public Optional<Node> adjoint(Graph graph, Node node, Node adjoint, int argument) {
      return argument == 0
          ? Optional.of(place(graph, adjoint, node.argument(1), node.argument(0).length()))
          : Optional.empty();
    }

    @Override
    public boolean isLinear(boolean[] varying) {
      return !varying[1];
    }

    @Override
    public boolean masks() {
      return true;
    }
  }

  /** Adds each value to its place in an array of zeros. */
  private record Place() implements ArrayOp {
    @Override
    public void apply(double[][] x, double[] out) {
      Arrays.fill(out, 0);
      for (int i = 0; i < x[0].length; i++) {
        if (has(out, x[1][i])) {
          out[(int) x[1][i]] += x[0][i];
        }
      }
    }

    @Override
    public Optional<Node> adjoint(Graph graph, Node node, Node adjoint, int argument) {
      return argument == 0
          ? Optional.of(pick(graph, graph.spread(adjoint, node.length()), node.argument(1)))
          : Optional.empty();
    }

    @Override
    public boolean isLinear(boolean[] varying) {
      return !varying[1];
    }
  }

  private record Ordering() implements ArrayOp {
    @Override
    public void apply(double[][] x, double[] out) {
      int[] order = Order.of(x[0]);
      Arrays.setAll(out, i -> order[i] + 1);
    }

    @Override
    public Optional<Node> adjoint(Graph graph, Node node, Node adjoint, int argument) {
      return Optional.empty();
    }

    @Override
    public boolean isLinear(boolean[] varying) {
      return false;
    }
  }
}
