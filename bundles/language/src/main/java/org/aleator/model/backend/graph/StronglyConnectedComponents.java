package org.aleator.model.backend.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

/**
 * The strongly connected components of a directed graph, by Tarjan's (1972) search without
 * recursion.
 */
final class StronglyConnectedComponents {
  private final List<? extends Collection<Integer>> edges;
  private final int[] number;
  private final int[] low;
  private final BitSet finished = new BitSet();
  private final Deque<Integer> open = new ArrayDeque<>();
  private final List<List<Integer>> found = new ArrayList<>();
  private int count;

  private record Visit(int vertex, Iterator<Integer> rest) {}

  private StronglyConnectedComponents(List<? extends Collection<Integer>> edges) {
    this.edges = edges;
    this.number = new int[edges.size()];
    this.low = new int[edges.size()];
  }

  /** Each comes after all that it has an edge to. */
  static List<List<Integer>> of(List<? extends Collection<Integer>> edges) {
    StronglyConnectedComponents search = new StronglyConnectedComponents(edges);
    for (int root = 0; root < edges.size(); root++) {
      if (search.number[root] == 0) {
        search.from(root);
      }
    }
    return search.found;
  }

  private Visit enter(int vertex) {
    number[vertex] = ++count;
    low[vertex] = count;
    open.push(vertex);
    return new Visit(vertex, edges.get(vertex).iterator());
  }

  private void from(int root) {
    Deque<Visit> path = new ArrayDeque<>(List.of(enter(root)));
    while (!path.isEmpty()) {
      Visit visit = path.element();
      int v = visit.vertex();
      if (visit.rest().hasNext()) {
        int w = visit.rest().next();
        if (number[w] == 0) {
          path.push(enter(w));
        } else if (!finished.get(w)) {
          low[v] = Math.min(low[v], number[w]);
        }
        continue;
      }
      path.pop();
      if (low[v] < number[v]) {
        low[path.element().vertex()] = Math.min(low[path.element().vertex()], low[v]);
        continue;
      }
      List<Integer> component = new ArrayList<>();
      while (!finished.get(v)) {
        finished.set(open.element());
        component.add(open.pop());
      }
      found.add(component);
    }
  }
}
