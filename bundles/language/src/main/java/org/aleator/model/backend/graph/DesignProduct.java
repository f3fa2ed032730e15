package org.aleator.model.backend.graph;

import java.util.Optional;
import org.aleator.kernels.Columns;

/**
 * A tall matrix of data, or its transpose, times a vector. Both read the same columns, which then
 * stay in cache.
 */
record DesignProduct(double[][] columns, int rows, boolean transposed) implements ArrayOp {
  static final int FEWEST_ROWS = 32;

  /** Of an m by k matrix that is stored by rows. */
  static DesignProduct of(double[] entries, int m, int k) {
    double[][] columns = new double[k][m];
    for (int i = 0; i < entries.length; i++) {
      columns[i % k][i / k] = entries[i];
    }
    return new DesignProduct(columns, m, false);
  }

  @Override
  public void apply(double[][] x, double[] out) {
    if (transposed) {
      Columns.transposeTimes(columns, x[0], out);
    } else {
      Columns.times(columns, x[0], out);
    }
  }

  @Override
  public Optional<Node> adjoint(Graph graph, Node node, Node adjoint, int argument) {
    int k = columns.length;
    DesignProduct other = new DesignProduct(columns, rows, !transposed);
    Node whole = graph.spread(adjoint, node.length());
    return Optional.of(
        transposed
            ? graph.block(other, rows, graph.slice(whole, 0, k))
            : graph.slice(graph.block(other, k + Columns.SPARE, whole), 0, k));
  }

  @Override
  public boolean isLinear(boolean[] varying) {
    return true;
  }
}
