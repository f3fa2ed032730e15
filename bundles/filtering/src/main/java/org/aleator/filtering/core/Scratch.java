package org.aleator.filtering.core;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;

/**
 * Arrays to borrow, from any thread. A particle step that allocates its own spends most of its time
 * missing the cache.
 */
public final class Scratch {
  private static final int SHORTEST_KEPT = 256;

  private final Deque<double[]> spare = new ConcurrentLinkedDeque<>();

  /** An array of at least this length, with any contents. */
  public double[] take(int length) {
    double[] array = length < SHORTEST_KEPT ? null : spare.pollFirst();
    return array == null || array.length < length ? new double[length] : array;
  }

  /** Takes an array back. */
  public void give(double[] array) {
    if (array.length >= SHORTEST_KEPT) {
      spare.addFirst(array);
    }
  }
}
