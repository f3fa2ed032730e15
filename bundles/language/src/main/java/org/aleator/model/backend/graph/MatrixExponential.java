package org.aleator.model.backend.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The exponential of a matrix, by a Taylor series of a scaled copy and then squaring.
 *
 * @param leading the order of the leading block, whose norm decides the scaling
 */
public record MatrixExponential(int n, int leading) implements ArrayOp {
  /** At a norm of 1 the next term is under 1e-17. */
  private static final int TERMS = 18;

  /** The exponential of an n by n node. */
  public static Node of(Graph graph, Node a, int n) {
    return graph.block(new MatrixExponential(n, n), n * n, a);
  }

  @Override
  public void apply(double[][] x, double[] out) {
    double norm = 0;
    for (int i = 0; i < leading; i++) {
      norm = Math.max(norm, Arrays.stream(x[0], i * n, i * n + leading).map(Math::abs).sum());
    }
    int squarings = Double.isFinite(norm) ? Math.max(0, Math.getExponent(norm) + 1) : 0;
    ArrayOps.Product product = new ArrayOps.Product(n, n, n);
    double[] a = Arrays.stream(x[0]).map(entry -> Math.scalb(entry, -squarings)).toArray();
    double[] sum = SquareSystems.identity(n).values();
    for (int k = TERMS; k >= 1; k--) {
      product.apply(new double[][] {a, sum}, out);
      for (int i = 0; i < sum.length; i++) {
        sum[i] = out[i] / k + (i % (n + 1) == 0 ? 1 : 0);
      }
    }
    for (int k = 0; k < squarings; k++) {
      product.apply(new double[][] {sum, sum}, out);
      System.arraycopy(out, 0, sum, 0, sum.length);
    }
    System.arraycopy(sum, 0, out, 0, sum.length);
  }

  /** For an adjoint G, it is the upper right block of the exponential of [A', G; 0, A']. */
  @Override
  public Optional<Node> adjoint(Graph graph, Node node, Node adjoint, int argument) {
    Node parts =
        graph.concat(
            List.of(
                graph.transpose(node.argument(0), n, n),
                graph.spread(adjoint, n * n),
                graph.constant(0)));
    int[] places =
        IntStream.range(0, 4 * n * n)
            .map(
                i -> {
                  int row = i / (2 * n);
                  int column = i % (2 * n);
                  return row >= n && column < n
                      ? 2 * n * n
                      : (row < n && column >= n ? n * n : 0) + row % n * n + column % n;
                })
            .toArray();
    Node whole =
        graph.block(new MatrixExponential(2 * n, leading), 4 * n * n, graph.gather(parts, places));
    return Optional.of(
        graph.gather(
            whole, IntStream.range(0, n * n).map(i -> i / n * 2 * n + n + i % n).toArray()));
  }

  @Override
  public boolean isLinear(boolean[] varying) {
    return false;
  }
}
