package org.aleator.learning.cluster;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Disjoint sets of rows, which can be joined. */
final class DisjointSets {
  private final int[] parents;

  DisjointSets(int rows) {
    parents = IntStream.range(0, rows).toArray();
  }

  int root(int row) {
    int at = row;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  void join(int a, int b) {
    parents[root(b)] = root(a);
  }

  int[] labels() {
    return renumbered(IntStream.range(0, parents.length).map(this::root).toArray());
  }

  /** Labels from 0, in order of first appearance. */
  static int[] renumbered(int[] labels) {
    int[] numbers = new int[Arrays.stream(labels).max().orElse(0) + 1];
    int count = 0;
    for (int label : labels) {
      if (numbers[label] == 0) {
        numbers[label] = ++count;
      }
    }
    return Arrays.stream(labels).map(label -> numbers[label] - 1).toArray();
  }
}
