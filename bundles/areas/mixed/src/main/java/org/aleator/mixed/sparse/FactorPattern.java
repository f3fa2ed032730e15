package org.aleator.mixed.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.Run;

/**
 * Where the Cholesky factor of a matrix can be other than zero. The matrix is made of blocks, one
 * for each node and edge of a graph. The factor's first columns are sparse, and the rest are one
 * dense triangle.
 */
public final class FactorPattern {
  /** The order of the matrix. */
  final int size;

  /** How many columns are sparse. */
  final int head;

  /** Where each sparse column starts, with its diagonal first; and then their end. */
  final int[] starts;

  /** The row of each entry, rising within a column. */
  final int[] rows;

  private final int[] positions;

  /** For a graph, which is used up, whose nodes have so many variables each. */
  public FactorPattern(EliminationGraph graph, int[] sizes, Run run) {
    EliminationGraph.Ordering ordering = graph.eliminate(run);
    int sparse = ordering.later().size();
    positions = new int[sizes.length];
    int next = 0;
    for (int node : ordering.nodes()) {
      positions[node] = next;
      next += sizes[node];
    }
    size = next;
    head = sparse == sizes.length ? size : positions[ordering.nodes()[sparse]];
    starts = new int[head + 1];
    IntStream.Builder entries = IntStream.builder();
    for (int k = 0; k < sparse; k++) {
      int node = ordering.nodes()[k];
      int[] below =
          Arrays.stream(ordering.later().get(k))
              .flatMap(other -> IntStream.range(positions[other], positions[other] + sizes[other]))
              .sorted()
              .toArray();
      int end = positions[node] + sizes[node];
      for (int column = positions[node]; column < end; column++) {
        IntStream.range(column, end).forEach(entries);
        Arrays.stream(below).forEach(entries);
        starts[column + 1] = Math.addExact(starts[column], end - column + below.length);
      }
    }
    rows = entries.build().toArray();
  }

  /** The order of the matrix. */
  public int size() {
    return size;
  }

  /** The position of a node's first variable, in the matrix and in vectors. */
  public int position(int node) {
    return positions[node];
  }

  /** Where the entry of two positions is kept, for {@link SparseCholesky#add}. */
  public int place(int i, int j) {
    int row = Math.max(i, j);
    int column = Math.min(i, j);
    return column < head
        ? Arrays.binarySearch(rows, starts[column], starts[column + 1], row)
        : ~((row - head) * (size - head) + column - head);
  }
}
