package org.aleator.filtering.gaussian;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.Supplier;

/**
 * What was worked out from the last few spreads. In a time-invariant model the spread settles, or
 * goes round a short cycle in its last bits. Only the very same bits are looked up, so reuse
 * changes no bit of the answer.
 */
final class SteadyStateCache<V> {
  private static final int KEPT = 16;

  private final Deque<Entry<V>> entries = new ArrayDeque<>();

  private record Entry<V>(double[] spread, V value) {}

  /** The value for this spread, which must never be changed. */
  V of(double[] spread, Supplier<V> maker) {
    for (Entry<V> entry : entries) {
      if (Arrays.equals(entry.spread(), spread)) {
        return entry.value();
      }
    }
    if (entries.size() == KEPT) {
      entries.removeLast();
    }
    V value = maker.get();
    entries.addFirst(new Entry<>(spread, value));
    return value;
  }

  void clear() {
    entries.clear();
  }
}
