package org.aleator.filtering.core;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Arrays to borrow, from any thread. A particle step that allocates its own spends most of its time
 * missing the cache, and so does one that borrows what another thread has just used.
 */
public final class ArrayPool {
  private static final int SHORTEST_KEPT = 256;

  /** A thread keeps its arrays on the shelf that its number picks. */
  private static final int SHELVES = 16;

  /** The places on a shelf. They fill a cache line, so that threads do not contend. */
  private static final int PLACES = 16;

  private final AtomicReferenceArray<double @Nullable []> spare =
      new AtomicReferenceArray<>(SHELVES * PLACES);

  private static int shelf() {
    return (int) (Thread.currentThread().getId() % SHELVES) * PLACES;
  }

  /** An array of at least this length, with any contents. */
  public double[] take(int length) {
    for (int place = shelf(), end = place + PLACES;
        length >= SHORTEST_KEPT && place < end;
        place++) {
      double[] array = spare.get(place);
      if (array != null && spare.compareAndSet(place, array, null) && array.length >= length) {
        return array;
      }
    }
    return new double[length];
  }

  /** Takes an array back. */
  public void give(double[] array) {
    for (int place = shelf(), end = place + PLACES;
        array.length >= SHORTEST_KEPT && place < end;
        place++) {
      if (spare.get(place) == null) {
        spare.lazySet(place, array);
        return;
      }
    }
  }
}
