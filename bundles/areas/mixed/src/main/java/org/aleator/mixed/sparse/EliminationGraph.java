package org.aleator.mixed.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.aleator.api.Run;

/**
 * Orders the nodes of a graph by minimum degree (George and Liu, 1989), which keeps the factor
 * sparse. It stops where what is left is so nearly full that dense algebra is quicker.
 */
public final class EliminationGraph {
  /** The rest is dense once every node is joined to one in so many of the others. */
  private static final int DENSE = 4;

  private static final int[] NONE = {};

  /**
   * The neighbours of each node, plus 1, in a table with open addressing. Eliminated ones stay
   * until it grows.
   */
  private final int[][] tables;

  private final int[] filled;
  private final int[] degrees;
  private final boolean[] eliminated;

  /**
   * An order.
   *
   * @param nodes every node, first to last
   * @param later for each of the first so many, which stay sparse: its neighbours when it was
   *     eliminated
   */
  record Ordering(int[] nodes, List<int[]> later) {}

  /** With so many nodes, and no edges yet. */
  public EliminationGraph(int nodes) {
    tables = new int[nodes][];
    Arrays.fill(tables, NONE);
    filled = new int[nodes];
    degrees = new int[nodes];
    eliminated = new boolean[nodes];
  }

  /** Adds an edge between two different nodes. */
  public void join(int a, int b) {
    if (add(a, b)) {
      add(b, a);
    }
  }

  private boolean add(int node, int other) {
    if (2 * filled[node] >= tables[node].length) {
      int[] live = neighbors(node);
      tables[node] = new int[Integer.highestOneBit(live.length + 1) * 8];
      Arrays.stream(live).forEach(known -> insert(tables[node], known));
      filled[node] = live.length;
    }
    boolean fresh = insert(tables[node], other);
    filled[node] += fresh ? 1 : 0;
    degrees[node] += fresh ? 1 : 0;
    return fresh;
  }

  private static boolean insert(int[] table, int node) {
    int at = (node * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(table.length - 1);
    while (table[at] != 0 && table[at] != node + 1) {
      at = (at + 1) & (table.length - 1);
    }
    boolean fresh = table[at] == 0;
    table[at] = node + 1;
    return fresh;
  }

  private int[] neighbors(int node) {
    int[] live = new int[degrees[node]];
    int count = 0;
    for (int entry : tables[node]) {
      if (entry != 0 && !eliminated[entry - 1]) {
        live[count++] = entry - 1;
      }
    }
    return live;
  }

  /** Uses the graph up. */
  Ordering eliminate(Run run) {
    int count = tables.length;
    PriorityQueue<Long> queue = new PriorityQueue<>();
    IntStream.range(0, count).forEach(node -> queue.add((long) degrees[node] << 32 | node));
    // A node is queued again when its degree falls. If it has risen, that is seen when its turn
    // comes.
    int[] queued = degrees.clone();
    IntStream.Builder order = IntStream.builder();
    List<int[]> later = new ArrayList<>();
    while (!queue.isEmpty()) {
      long entry = queue.remove();
      int node = (int) entry;
      if (eliminated[node] || entry >> 32 != queued[node]) {
        continue;
      }
      if (degrees[node] > queued[node]) {
        queued[node] = degrees[node];
        queue.add((long) degrees[node] << 32 | node);
        continue;
      }
      if (degrees[node] > 8 && (long) DENSE * degrees[node] >= count - later.size()) {
        break;
      }
      run.checkpoint();
      int[] clique = neighbors(node);
      eliminated[node] = true;
      tables[node] = NONE;
      Arrays.stream(clique).forEach(other -> degrees[other]--);
      for (int i = 0; i < clique.length; i++) {
        for (int j = i + 1; j < clique.length; j++) {
          join(clique[i], clique[j]);
        }
        if (degrees[clique[i]] < queued[clique[i]]) {
          queued[clique[i]] = degrees[clique[i]];
          queue.add((long) degrees[clique[i]] << 32 | clique[i]);
        }
      }
      order.add(node);
      later.add(clique);
    }
    IntStream.range(0, count).filter(node -> !eliminated[node]).forEach(order::add);
    return new Ordering(order.build().toArray(), later);
  }
}
