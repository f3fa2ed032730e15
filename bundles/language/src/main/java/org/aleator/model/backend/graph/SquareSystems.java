package org.aleator.model.backend.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.kernels.Elementary;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.SmallLu;

/**
 * Systems, determinants and eigenvectors of square matrices that are stored by rows. They are here,
 * and not reached as services, because a gradient may not allocate.
 */
public final class SquareSystems {
  private SquareSystems() {}

  private static Node factors(Graph graph, Node a, int n) {
    return graph.block(new Elimination(n), n * n + n, a);
  }

  /** The X with A X = B, for an n by n A and an n by m B. */
  public static Node solve(Graph graph, Node a, Node b, int n, int m) {
    return n == 1
        ? graph.divide(b, a)
        : graph.block(new Solution(n, m), n * m, a, b, factors(graph, a, n));
  }

  /** The logarithm of the absolute determinant, and then its sign. */
  public static Node logDeterminant(Graph graph, Node a, int n) {
    return graph.block(new LogDeterminant(n), 2, a, factors(graph, a, n));
  }

  /**
   * The n rising eigenvalues of a symmetric matrix, and then a matrix whose columns are its
   * eigenvectors.
   */
  public static Node eigen(Graph graph, Node a, int n) {
    return graph.slice(graph.block(new Jacobi(n), n + 2 * n * n, a), 0, n + n * n);
  }

  /** The identity matrix. */
  public static Node identity(int n) {
    double[] entries = new double[n * n];
    Arrays.setAll(entries, i -> i / n == i % n ? 1 : 0);
    return Node.constant(entries);
  }

  private static void swap(double[] x, int first, int second, int count, int stride) {
    for (int i = 0; i < count * stride; i += stride) {
      double kept = x[first + i];
      x[first + i] = x[second + i];
      x[second + i] = kept;
    }
  }

  private interface Curved extends ArrayOp {
    @Override
    default boolean isLinear(boolean[] varying) {
      return false;
    }
  }

  /**
   * The LU factors, and then the row that each step swapped in. Those who use them take the matrix
   * too, for its derivative.
   */
  private record Elimination(int n) implements Curved {
    @Override
    public void apply(double[][] x, double[] lu) {
      SmallLu.factor(x[0], n, lu);
    }

    @Override
    public Optional<Node> adjoint(Graph graph, Node node, Node adjoint, int argument) {
      return Optional.empty();
    }
  }

  private record Solution(int n, int m) implements ArrayOp {
    @Override
    public void apply(double[][] arguments, double[] x) {
      double[] lu = arguments[2];
      System.arraycopy(arguments[1], 0, x, 0, x.length);
      for (int i = 0; i < n; i++) {
        swap(x, i * m, m * (int) lu[n * n + i], m, 1);
        for (int j = 0; j < i; j++) {
          Vectors.axpy(-lu[i * n + j], x, j * m, x, i * m, m);
        }
      }
      for (int i = n - 1; i >= 0; i--) {
        for (int j = i + 1; j < n; j++) {
          Vectors.axpy(-lu[i * n + j], x, j * m, x, i * m, m);
        }
        for (int c = i * m; c < i * m + m; c++) {
          x[c] /= lu[i * n + i];
        }
      }
    }

    @Override
    public Optional<Node> adjoint(Graph graph, Node node, Node adjoint, int argument) {
      Node byRight =
          solve(graph, graph.transpose(node.argument(0), n, n), graph.spread(adjoint, n * m), n, m);
      return argument == 2
          ? Optional.empty()
          : Optional.of(
              argument == 1
                  ? byRight
                  : graph.map(
                      Arithmetic.NEGATE,
                      graph.product(byRight, graph.transpose(node, n, m), n, m, n)));
    }

    @Override
    public boolean isLinear(boolean[] varying) {
      return !varying[0];
    }
  }

  private record LogDeterminant(int n) implements Curved {
    @Override
    public void apply(double[][] x, double[] out) {
      double[] lu = x[1];
      out[0] = 0;
      out[1] = 1;
      for (int i = 0; i < n; i++) {
        out[0] += Elementary.log(Math.abs(lu[i * n + i]));
        out[1] *= Math.signum(lu[i * n + i]) * (lu[n * n + i] == i ? 1 : -1);
      }
    }

    @Override
    public Optional<Node> adjoint(Graph graph, Node node, Node adjoint, int argument) {
      return argument == 1
          ? Optional.empty()
          : Optional.of(
              graph.multiply(
                  graph.element(adjoint, 0),
                  graph.transpose(solve(graph, node.argument(0), identity(n), n, n), n, n)));
    }
  }

  /** Cyclic Jacobi rotations. The result ends with the space in which they work. */
  private record Jacobi(int n) implements Curved {
    private static final int MOST_SWEEPS = 60;

    @Override
    public void apply(double[][] x, double[] out) {
      int work = n + n * n;
      System.arraycopy(x[0], 0, out, work, n * n);
      for (int i = 0; i < n * n; i++) {
        out[n + i] = i / n == i % n ? 1 : 0;
      }
      boolean moved = true;
      for (int sweep = 0; sweep < MOST_SWEEPS && moved; sweep++) {
        moved = false;
        for (int pair = 0; pair < n * n; pair++) {
          moved |= pair / n < pair % n && annihilate(out, work, pair / n, pair % n);
        }
      }
      for (int i = 0; i < n; i++) {
        out[i] = out[work + i * n + i];
        for (int j = i; j > 0 && out[j] < out[j - 1]; j--) {
          swap(out, j, j - 1, n + 1, n);
        }
      }
      if (!TriangularSystems.isSymmetric(x[0], n)) {
        Arrays.fill(out, Double.NaN);
      }
    }

    private boolean annihilate(double[] a, int work, int p, int q) {
      double off = a[work + p * n + q];
      double first = a[work + p * n + p];
      double second = a[work + q * n + q];
      if (!(Math.abs(off) > 1e-17 * (Math.abs(first) + Math.abs(second)))) {
        return false;
      }
      double ratio = (second - first) / (2 * off);
      double tangent = Math.copySign(1, ratio) / (Math.abs(ratio) + Math.sqrt(ratio * ratio + 1));
      rotate(a, work + p * n, work + q * n, 1, tangent);
      rotate(a, work + p, work + q, n, tangent);
      rotate(a, n + p, n + q, n, tangent);
      a[work + p * n + q] = 0;
      a[work + q * n + p] = 0;
      return true;
    }

    private void rotate(double[] a, int p, int q, int stride, double tangent) {
      double cos = 1 / Math.sqrt(1 + tangent * tangent);
      for (int i = 0; i < n * stride; i += stride) {
        double kept = a[p + i];
        a[p + i] = cos * (kept - tangent * a[q + i]);
        a[q + i] = cos * (tangent * kept + a[q + i]);
      }
    }

    /**
     * V (diag of the values' adjoint + F .* V' G) V', where F is one over the gaps between the
     * values; Giles (2008).
     */
    @Override
    public Optional<Node> adjoint(Graph graph, Node node, Node adjoint, int argument) {
      Node whole = graph.spread(adjoint, node.length());
      Node v = graph.slice(node, n, n + n * n);
      Node back = graph.transpose(v, n, n);
      int[] columns = IntStream.range(0, n * n).map(i -> i % n).toArray();
      Node gaps =
          graph.subtract(
              graph.gather(node, columns),
              graph.gather(node, IntStream.range(0, n * n).map(i -> i / n).toArray()));
      // A gap of the size of the rounding says nothing, and must not be divided by.
      Node values = graph.slice(node, 0, n);
      Node noise =
          graph.multiply(
              graph.constant(1e-13),
              graph.greatest(graph.concat(List.of(values, graph.map(Arithmetic.NEGATE, values)))));
      Node turned =
          graph.map(
              Arithmetic.SCALE,
              graph.product(back, graph.slice(whole, n, n + n * n), n, n, n),
              graph.divide(
                  gaps, graph.add(graph.multiply(gaps, gaps), graph.multiply(noise, noise))));
      Node inner = graph.select(identity(n), graph.gather(whole, columns), turned);
      return Optional.of(
          TriangularSystems.symmetrised(
              graph, graph.product(graph.product(v, inner, n, n, n), back, n, n, n), n));
    }
  }
}
