package org.aleator.model.backend.graph;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.kernels.Vectors;

/** The singular value decomposition and the pseudoinverse, by Hestenes's one-sided rotations. */
public final class SingularValues {
  private static final int MOST_SWEEPS = 60;

  private SingularValues() {}

  /** For m rows and no more columns: a row of the singular values, falling, over U and then V. */
  public static Node of(Graph graph, Node a, int m, int n) {
    return graph.block(new Decomposition(m, n), (1 + m + n) * n, a);
  }

  /** The Moore-Penrose inverse of an m by n node. */
  public static Node pseudoinverse(Graph graph, Node a, int m, int n) {
    return m >= n
        ? graph.block(new Pseudoinverse(m, n), m * n, a)
        : graph.transpose(pseudoinverse(graph, graph.transpose(a, m, n), n, m), m, n);
  }

  private record Decomposition(int m, int n) implements ArrayOp {
    @Override
    public void apply(double[][] x, double[] out) {
      double[][] columns = new double[n][m + n];
      for (int j = 0; j < n; j++) {
        for (int i = 0; i < m; i++) {
          columns[j][i] = x[0][i * n + j];
        }
        columns[j][m + j] = 1;
      }
      boolean moved = true;
      for (int sweep = 0; sweep < MOST_SWEEPS && moved; sweep++) {
        moved = false;
        for (int pair = 0; pair < n * n; pair++) {
          moved |= pair / n < pair % n && rotate(columns[pair / n], columns[pair % n]);
        }
      }
      Arrays.sort(columns, Comparator.comparingDouble(column -> -dot(column, column)));
      for (int j = 0; j < n; j++) {
        out[j] = Math.sqrt(dot(columns[j], columns[j]));
        if (out[j] <= 1e-15 * out[0]) {
          complete(columns, j);
        }
        double length = Math.sqrt(dot(columns[j], columns[j]));
        for (int i = 0; i < m + n; i++) {
          columns[j][i] /= i < m ? length : 1;
          out[(1 + i) * n + j] = columns[j][i];
        }
      }
    }

    private double dot(double[] p, double[] q) {
      return Vectors.dot(p, 0, q, 0, m);
    }

    private boolean rotate(double[] p, double[] q) {
      double off = dot(p, q);
      if (!(Math.abs(off) > 1e-16 * Math.sqrt(dot(p, p)) * Math.sqrt(dot(q, q)))) {
        return false;
      }
      double ratio = (dot(q, q) - dot(p, p)) / (2 * off);
      double tangent = Math.copySign(1, ratio) / (Math.abs(ratio) + Math.hypot(ratio, 1));
      double cos = 1 / Math.hypot(1, tangent);
      for (int i = 0; i < p.length; i++) {
        double kept = p[i];
        p[i] = cos * (kept - tangent * q[i]);
        q[i] = cos * (tangent * kept + q[i]);
      }
      return true;
    }

    /** A column of no length becomes any direction at right angles to those before it. */
    private void complete(double[][] columns, int j) {
      for (int axis = 0; axis < m; axis++) {
        Arrays.fill(columns[j], 0, m, 0);
        columns[j][axis] = 1;
        for (int k = 0; k < 2 * j; k++) {
          Vectors.axpy(-dot(columns[j], columns[k % j]), columns[k % j], 0, columns[j], 0, m);
        }
        if (dot(columns[j], columns[j]) > 0.5 / m) {
          return;
        }
      }
    }

    /** As Townsend (2016) derives it. Scaling by a zero adjoint hides the gaps that are zero. */
    @Override
    public Optional<Node> adjoint(Graph graph, Node node, Node adjoint, int argument) {
      Node whole = graph.spread(adjoint, node.length());
      Node u = graph.slice(node, n, n + m * n);
      Node v = graph.slice(node, n + m * n, node.length());
      Node byU = graph.slice(whole, n, n + m * n);
      Node across = graph.gather(node, IntStream.range(0, n * n).map(i -> i % n).toArray());
      Node down = graph.transpose(across, n, n);
      Node left = graph.product(graph.transpose(u, m, n), byU, n, m, n);
      Node right =
          graph.product(
              graph.transpose(v, n, n), graph.slice(whole, n + m * n, node.length()), n, n, n);
      Node turned =
          graph.map(
              Arithmetic.SCALE,
              graph.add(
                  graph.multiply(graph.subtract(left, graph.transpose(left, n, n)), across),
                  graph.multiply(graph.subtract(right, graph.transpose(right, n, n)), down)),
              graph.divide(
                  graph.constant(1),
                  graph.multiply(graph.subtract(across, down), graph.add(across, down))));
      Node inner =
          graph.select(
              SquareSystems.identity(n),
              graph.gather(whole, IntStream.range(0, n * n).map(i -> i % n).toArray()),
              turned);
      Node outside =
          graph.map(
              Arithmetic.SCALE,
              graph.subtract(byU, graph.product(u, left, m, n, n)),
              graph.divide(
                  graph.constant(1),
                  graph.gather(node, IntStream.range(0, m * n).map(i -> i % n).toArray())));
      return Optional.of(
          graph.product(
              graph.add(graph.product(u, inner, m, n, n), outside),
              graph.transpose(v, n, n),
              m,
              n,
              n));
    }

    @Override
    public boolean isLinear(boolean[] varying) {
      return false;
    }
  }

  private record Pseudoinverse(int m, int n) implements ArrayOp {
    @Override
    public void apply(double[][] x, double[] out) {
      double[] svd = new double[(1 + m + n) * n];
      new Decomposition(m, n).apply(x, svd);
      Arrays.fill(out, 0);
      for (int k = 0; k < n && !(svd[k] <= m * Math.ulp(svd[0])); k++) {
        for (int i = 0; i < out.length; i++) {
          out[i] += svd[(1 + m + i / m) * n + k] * svd[(1 + i % m) * n + k] / svd[k];
        }
      }
    }

    /** As Golub and Pereyra (1973) give it, for a rank that stays the same. */
    @Override
    public Optional<Node> adjoint(Graph graph, Node node, Node adjoint, int argument) {
      Node a = node.argument(0);
      Node g = graph.spread(adjoint, m * n);
      Node turned = graph.transpose(node, n, m);
      Node gTurned = graph.transpose(g, n, m);
      Node first = graph.product(turned, graph.product(g, turned, n, m, n), m, n, n);
      Node beyond = graph.product(gTurned, graph.product(node, turned, n, m, n), m, n, n);
      Node second =
          graph.subtract(beyond, graph.product(a, graph.product(node, beyond, n, m, n), m, n, n));
      Node within = graph.product(turned, graph.product(node, gTurned, n, m, n), m, n, n);
      Node third =
          graph.subtract(within, graph.product(within, graph.product(node, a, n, m, n), m, n, n));
      return Optional.of(graph.subtract(graph.add(second, third), first));
    }

    @Override
    public boolean isLinear(boolean[] varying) {
      return false;
    }
  }
}
