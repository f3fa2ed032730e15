package org.aleator.model.formula;

import java.util.function.Supplier;
import org.aleator.model.graph.Graph;
import org.jspecify.annotations.Nullable;

/** A value that is made from a graph on first use, while no other thread works on that graph. */
final class Lazy<T> {
  private final Graph graph;
  private final Supplier<T> maker;
  private volatile @Nullable T value;

  Lazy(Graph graph, Supplier<T> maker) {
    this.graph = graph;
    this.maker = maker;
  }

  T get() {
    T known = value;
    if (known == null) {
      synchronized (graph) {
        known = value;
        if (known == null) {
          known = maker.get();
          value = known;
        }
      }
    }
    return known;
  }
}
