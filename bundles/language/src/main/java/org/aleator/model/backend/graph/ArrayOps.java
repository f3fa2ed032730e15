package org.aleator.model.backend.graph;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.kernels.Order;
import org.aleator.kernels.Products;
import org.aleator.kernels.Vectors;
import org.aleator.kernels.View;

/** The operations on whole arrays that the graph itself needs. */
final class ArrayOps {
  /** The least side of a matrix for which the packed product pays. */
  static final int FEWEST_PACKED = 12;

  /** Each thread keeps its packing space, so that an evaluation allocates none. */
  static final ThreadLocal<Products> PRODUCTS =
      ThreadLocal.withInitial(
          () -> new Products((count, task) -> IntStream.range(0, count).forEach(task)));

  private ArrayOps() {}

  /** The sum of the places. */
  enum Sum implements ArrayOp {
    INSTANCE;

    @Override
    public void apply(double[][] x, double[] out) {
      out[0] = Vectors.sum(x[0], 0, x[0].length);
    }

    @Override
    public Optional<Node> adjoint(Graph graph, Node node, Node adjoint, int argument) {
      return Optional.of(adjoint);
    }

    @Override
    public boolean isLinear(boolean[] varying) {
      return true;
    }
  }

  /** The sum of the products of two arrays. */
  enum Dot implements ArrayOp {
    INSTANCE;

    @Override
    public void apply(double[][] x, double[] out) {
      out[0] = Vectors.dot(x[0], x[1]);
    }

    @Override
    public Optional<Node> adjoint(Graph graph, Node node, Node adjoint, int argument) {
      if (node.argument(0).equals(node.argument(1))) {
        return argument == 0
            ? Optional.of(graph.multiply(graph.add(adjoint, adjoint), node.argument(0)))
            : Optional.empty();
      }
      return Optional.of(graph.multiply(adjoint, node.argument(1 - argument)));
    }

    @Override
    public boolean isLinear(boolean[] varying) {
      return !(varying[0] && varying[1]);
    }
  }

  /** The greatest value, or an array that is 1 at its first place and 0 elsewhere. */
  enum Greatest implements ArrayOp {
    VALUE,
    PLACE;

    @Override
    public void apply(double[][] x, double[] out) {
      double greatest = Double.NEGATIVE_INFINITY;
      int place = 0;
      for (int i = 0; i < x[0].length; i++) {
        place = x[0][i] > greatest ? i : place;
        greatest = Math.max(greatest, x[0][i]);
      }
      Arrays.fill(out, 0);
      out[this == VALUE ? 0 : place] = this == VALUE ? greatest : 1;
    }

    @Override
    public Optional<Node> adjoint(Graph graph, Node node, Node adjoint, int argument) {
      Node x = node.argument(0);
      return this == PLACE
          ? Optional.empty()
          : Optional.of(graph.multiply(adjoint, graph.block(PLACE, x.length(), x)));
    }

    @Override
    public boolean isLinear(boolean[] varying) {
      return false;
    }

    @Override
    public boolean masks() {
      return true;
    }
  }

  /** The product of an m by k and a k by n matrix, both stored by rows. */
  record Product(int m, int k, int n) implements ArrayOp {
    @Override
    public void apply(double[][] x, double[] out) {
      Arrays.fill(out, 0);
      if (Math.min(m, Math.min(k, n)) >= FEWEST_PACKED) {
        PRODUCTS.get().add(View.of(x[0], m, k), View.of(x[1], k, n), View.of(out, m, n));
        return;
      }
      for (int i = 0; i < m; i++) {
        if (n == 1) {
          out[i] = Vectors.dot(x[0], i * k, x[1], 0, k);
        }
        for (int j = 0; n > 1 && j < k; j++) {
          Vectors.axpy(x[0][i * k + j], x[1], j * n, out, i * n, n);
        }
      }
    }

    @Override
    public Optional<Node> adjoint(Graph graph, Node node, Node adjoint, int argument) {
      Node whole = graph.spread(adjoint, node.length());
      if (argument == 1 && n == 1) {
        return Optional.of(graph.product(whole, node.argument(0), 1, m, k));
      }
      return Optional.of(
          argument == 0
              ? graph.product(whole, graph.transpose(node.argument(1), k, n), m, n, k)
              : graph.product(graph.transpose(node.argument(0), m, k), whole, k, m, n));
    }

    @Override
    public boolean isLinear(boolean[] varying) {
      return !(varying[0] && varying[1]);
    }
  }

  /**
   * Puts the first argument in the order that sorts the second, or undoes that. NaN in the second
   * spoils all.
   */
  record Arrange(boolean reverse) implements ArrayOp {
    @Override
    public void apply(double[][] x, double[] out) {
      int[] order = Order.of(x[1]);
      boolean spoiled = order.length > 0 && Double.isNaN(x[1][order[order.length - 1]]);
      for (int i = 0; i < order.length; i++) {
        out[reverse ? order[i] : i] = spoiled ? Double.NaN : x[0][reverse ? i : order[i]];
      }
    }

    @Override
    public Optional<Node> adjoint(Graph graph, Node node, Node adjoint, int argument) {
      return argument == 1
          ? Optional.empty()
          : Optional.of(
              graph.block(
                  new Arrange(!reverse),
                  node.length(),
                  graph.spread(adjoint, node.length()),
                  node.argument(1)));
    }

    @Override
    public boolean isLinear(boolean[] varying) {
      return !varying[1];
    }
  }

  /** Running sums, from the front or from the back. */
  record Cumulate(boolean reverse) implements ArrayOp {
    @Override
    public void apply(double[][] x, double[] out) {
      double total = 0;
      for (int i = 0; i < out.length; i++) {
        int place = reverse ? out.length - 1 - i : i;
        total += x[0][place];
        out[place] = total;
      }
    }

    @Override
    public Optional<Node> adjoint(Graph graph, Node node, Node adjoint, int argument) {
      return Optional.of(
          graph.block(new Cumulate(!reverse), node.length(), graph.spread(adjoint, node.length())));
    }

    @Override
    public boolean isLinear(boolean[] varying) {
      return true;
    }
  }
}
