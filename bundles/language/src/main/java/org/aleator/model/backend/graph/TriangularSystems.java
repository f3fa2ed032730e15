package org.aleator.model.backend.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.kernels.Vectors;
import org.aleator.kernels.View;
import org.aleator.numerical.SmallCholesky;

/** Cholesky factors and triangular systems, on matrices that are stored by rows. */
public final class TriangularSystems {
  private TriangularSystems() {}

  /**
   * The lower factor of an n by n matrix; all NaN unless that is symmetric and positive definite.
   */
  public static Node cholesky(Graph graph, Node a, int n) {
    return graph.block(new Factor(n), n * n, a);
  }

  /** The X with L X = B, for the lower triangle of an n by n L and an n by m B. */
  public static Node solve(Graph graph, Node l, Node b, int n, int m) {
    if ((l.isConstant() && b.isConstant()) || !graph.unrolling().covers(n * m) || n > 12) {
      return graph.block(new Substitution(n, m, false), n * m, l, b);
    }
    List<Node> x = new ArrayList<>();
    for (int place = 0; place < n * m; place++) {
      int i = place / m;
      Node rest = graph.element(b, place);
      for (int j = 0; j < i; j++) {
        rest =
            graph.subtract(
                rest, graph.multiply(graph.element(l, i * n + j), x.get(j * m + place % m)));
      }
      x.add(graph.divide(rest, graph.element(l, i * n + i)));
    }
    return graph.concat(x);
  }

  /** The lower triangle, with its diagonal times a factor. */
  private static Node lower(Graph graph, Node a, int n, double diagonal) {
    double[] mask = new double[n * n];
    Arrays.setAll(mask, i -> i / n > i % n ? 1 : i / n == i % n ? diagonal : 0);
    return graph.map(Arithmetic.SCALE, graph.constant(mask), a);
  }

  static Node symmetrised(Graph graph, Node a, int n) {
    return graph.multiply(graph.add(a, graph.transpose(a, n, n)), graph.constant(0.5));
  }

  static boolean isSymmetric(double[] a, int n) {
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        if (!(Math.abs(a[i * n + j] - a[j * n + i])
            <= 1e-8 * (1 + Math.abs(a[i * n + i]) + Math.abs(a[j * n + j])))) {
          return false;
        }
      }
    }
    return true;
  }

  private record Factor(int n) implements ArrayOp {
    @Override
    public void apply(double[][] x, double[] l) {
      if (!isSymmetric(x[0], n) || SmallCholesky.factor(x[0], n, 0, l) < n) {
        Arrays.fill(l, Double.NaN);
      }
    }

    /**
     * The symmetric part of L^-T P L^-1, where P is the lower triangle of L' G with its diagonal
     * halved; Murray (2016).
     */
    @Override
    public Optional<Node> adjoint(Graph graph, Node node, Node adjoint, int argument) {
      Node p =
          lower(
              graph,
              graph.product(graph.transpose(node, n, n), graph.spread(adjoint, n * n), n, n, n),
              n,
              0.5);
      Substitution back = new Substitution(n, n, true);
      Node half = graph.transpose(graph.block(back, n * n, node, p), n, n);
      return Optional.of(symmetrised(graph, graph.block(back, n * n, node, half), n));
    }

    @Override
    public boolean isLinear(boolean[] varying) {
      return false;
    }
  }

  /** Solves L X = B, or L' X = B. */
  private record Substitution(int n, int m, boolean transposed) implements ArrayOp {
    @Override
    public void apply(double[][] arguments, double[] x) {
      double[] l = arguments[0];
      System.arraycopy(arguments[1], 0, x, 0, x.length);
      int height = m < ArrayOps.FEWEST_PACKED ? n : ArrayOps.FEWEST_PACKED;
      for (int done = 0; done < n; done += height) {
        int rows = Math.min(height, n - done);
        int first = transposed ? n - done - rows : done;
        if (done > 0) {
          View factor = transposed ? View.of(l, n, n).transposed() : View.of(l, n, n);
          View all = View.of(x, n, m);
          int solved = transposed ? n - done : 0;
          ArrayOps.PRODUCTS
              .get()
              .subtract(
                  factor.part(first, solved, rows, done),
                  all.part(solved, 0, done, m),
                  all.part(first, 0, rows, m));
        }
        solveBlock(l, x, first, rows);
      }
    }

    /** Solves some rows, from which those outside have been subtracted. */
    private void solveBlock(double[] l, double[] x, int first, int rows) {
      for (int k = 0; k < rows; k++) {
        int i = first + (transposed ? rows - 1 - k : k);
        if (!transposed) {
          subtractEarlier(l, x, first, i);
        }
        for (int c = i * m; c < i * m + m; c++) {
          x[c] /= l[i * n + i];
        }
        if (transposed) {
          subtractFromEarlier(l, x, first, i);
        }
      }
    }

    private void subtractEarlier(double[] l, double[] x, int first, int i) {
      if (m == 1) {
        x[i] -= Vectors.dot(l, i * n, x, 0, i);
      }
      for (int j = first; m > 1 && j < i; j++) {
        Vectors.axpy(-l[i * n + j], x, j * m, x, i * m, m);
      }
    }

    private void subtractFromEarlier(double[] l, double[] x, int first, int i) {
      if (m == 1) {
        Vectors.axpy(-x[i], l, i * n, x, 0, i);
      }
      for (int j = first; m > 1 && j < i; j++) {
        Vectors.axpy(-l[i * n + j], x, i * m, x, j * m, m);
      }
    }

    @Override
    public Optional<Node> adjoint(Graph graph, Node node, Node adjoint, int argument) {
      Node byRight =
          graph.block(
              new Substitution(n, m, !transposed),
              n * m,
              node.argument(0),
              graph.spread(adjoint, n * m));
      if (argument == 1) {
        return Optional.of(byRight);
      }
      Node outer =
          graph.product(
              transposed ? node : byRight,
              graph.transpose(transposed ? byRight : node, n, m),
              n,
              m,
              n);
      return Optional.of(graph.map(Arithmetic.NEGATE, lower(graph, outer, n, 1)));
    }

    @Override
    public boolean isLinear(boolean[] varying) {
      return !varying[0];
    }
  }
}
