package org.aleator.model.graph;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.kernels.Vectors;

/**
 * A tall matrix of data, or its transpose, times a vector. Both read the same columns, which then
 * stay in cache.
 */
record Design(double[][] columns, int rows, boolean transposed) implements ArrayOp {
  static final int FEWEST_ROWS = 32;

  /** Of an m by k matrix that is stored by rows. */
  static Design of(double[] entries, int m, int k) {
    double[][] columns = new double[k][m];
    for (int i = 0; i < entries.length; i++) {
      columns[i % k][i / k] = entries[i];
    }
    return new Design(columns, m, false);
  }

  @Override
  public void apply(double[][] x, double[] out) {
    double[] v = x[0];
    if (transposed) {
      // Backwards, since the last columns were the last to be read.
      for (int j = columns.length - 1; j >= 0; j--) {
        out[j] = Vectors.dot(columns[j], v);
      }
      return;
    }
    Arrays.fill(out, 0);
    int j = 0;
    for (; j + 4 <= columns.length; j += 4) {
      addFour(j, v, out);
    }
    for (; j < columns.length; j++) {
      addOne(columns[j], v[j], out);
    }
  }

  private void addFour(int j, double[] v, double[] out) {
    double[] a = columns[j];
    double[] b = columns[j + 1];
    double[] c = columns[j + 2];
    double[] d = columns[j + 3];
    double p = v[j];
    double q = v[j + 1];
    double r = v[j + 2];
    double s = v[j + 3];
    for (int i = 0; i < out.length; i++) {
      out[i] = Math.fma(d[i], s, Math.fma(c[i], r, Math.fma(b[i], q, Math.fma(a[i], p, out[i]))));
    }
  }

  private static void addOne(double[] column, double factor, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = Math.fma(column[i], factor, out[i]);
    }
  }

  @Override
  public Optional<Node> adjoint(Graph graph, Node node, Node adjoint, int argument) {
    return Optional.of(
        graph.block(
            new Design(columns, rows, !transposed),
            node.argument(0).length(),
            graph.spread(adjoint, node.length())));
  }

  @Override
  public boolean isLinear(boolean[] varying) {
    return true;
  }
}
