package org.aleator.model.library;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.aleator.model.backend.calls.Differentiable;

/** The loops and functions of one program that have been compiled by themselves. For any thread. */
public final class CompiledParts {
  private static final int MOST_KEPT = 1024;

  private final Map<List<Object>, Optional<Differentiable>> parts = new ConcurrentHashMap<>();
  private final Map<Object, Integer> counts = new ConcurrentHashMap<>();

  /**
   * The part at a site of the program, compiled for what the key describes; none if it cannot be.
   */
  public Optional<Differentiable> get(
      Object site, List<Object> key, Supplier<Optional<Differentiable>> compile) {
    List<Object> both = List.of(site, key);
    Optional<Differentiable> part = parts.get(both);
    if (parts.containsKey(both)) {
      return Objects.requireNonNull(part);
    }
    part = compile.get();
    counts.merge(site, 1, Integer::sum);
    if (parts.size() < MOST_KEPT) {
      parts.put(both, part);
    }
    return part;
  }

  /** How often a site has been compiled. */
  public int count(Object site) {
    return counts.getOrDefault(site, 0);
  }
}
