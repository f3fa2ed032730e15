package org.aleator.model.backend.bytecode;

import java.util.function.Supplier;
import org.aleator.model.backend.graph.Graph;
import org.jspecify.annotations.Nullable;

/** A value that is made from a graph on first use, while no other thread works on that graph. */
public final class Lazy<T> {
  private final Graph graph;
  private final Supplier<T> maker;
  private volatile @Nullable T value;

  /** Made by this function. */
  public Lazy(Graph graph, Supplier<T> maker) {
    this.graph = graph;
    this.maker = maker;
  }

  /** The value. */
  public T get() {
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
