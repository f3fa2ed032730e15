package org.aleator.model.backend.graph;

import java.util.ArrayList;
import java.util.List;

/**
 * Inside a loop, operations on short arrays are spelled out as scalar nodes. The {@link Vectoriser}
 * then groups those across the iterations, which is where the length is.
 */
public final class Unrolling {
  private static final int LONGEST = 32;
  private static final int MOST_PRODUCTS = 512;
  private static final int FEWEST_ITERATIONS = 6;

  private final Graph graph;
  private double iterations = 1;
  private int depth;

  /** The last node from before the outermost loop. */
  private int before;

  Unrolling(Graph graph) {
    this.graph = graph;
  }

  /** Does the work of a loop of about this many iterations. */
  public void within(int count, Runnable loop) {
    double outer = iterations;
    before = depth++ == 0 ? graph.size() : before;
    iterations *= count;
    try {
      loop.run();
    } finally {
      iterations = outer;
      depth--;
    }
  }

  /** Whether an array of this length is spelled out here. */
  public boolean covers(int length) {
    return iterations >= FEWEST_ITERATIONS && length > 0 && length <= LONGEST;
  }

  /**
   * A row of data times a vector that the loop does not change stays whole: all such rows become
   * one matrix.
   */
  boolean coversProduct(Node a, Node b, int m, int k, int n) {
    boolean rowOfData = m == 1 && n == 1 && k > 2 && a.isConstant() && b.id() <= before;
    return covers(k) && !rowOfData && (long) m * k * n <= MOST_PRODUCTS;
  }

  Node map(Primitive primitive, Node[] arguments, int length) {
    List<Node> places = new ArrayList<>(length);
    for (int i = 0; i < length; i++) {
      Node[] at = new Node[arguments.length];
      for (int j = 0; j < at.length; j++) {
        at[j] = arguments[j].length() == 1 ? arguments[j] : graph.element(arguments[j], i);
      }
      places.add(graph.map(primitive, at));
    }
    return graph.concat(places);
  }

  /** The places combined from the left, by a primitive of two arguments. */
  public Node reduce(Primitive primitive, Node x) {
    return running(primitive, x).get(x.length() - 1);
  }

  List<Node> running(Primitive primitive, Node x) {
    List<Node> totals = new ArrayList<>(List.of(graph.element(x, 0)));
    for (int i = 1; i < x.length(); i++) {
      totals.add(graph.map(primitive, totals.get(i - 1), graph.element(x, i)));
    }
    return totals;
  }

  Node product(Node a, Node b, int m, int k, int n) {
    List<Node> entries = new ArrayList<>();
    for (int place = 0; place < m * n; place++) {
      Node total = graph.constant(0);
      for (int j = 0; j < k; j++) {
        total =
            graph.add(
                total,
                graph.multiply(
                    graph.element(a, place / n * k + j), graph.element(b, j * n + place % n)));
      }
      entries.add(total);
    }
    return graph.concat(entries);
  }
}
