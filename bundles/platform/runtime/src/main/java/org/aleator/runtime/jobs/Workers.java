package org.aleator.runtime.jobs;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Spreads a job's tasks over its threads.
 *
 * <p>The caller works too, and takes on helpers only while the job has threads to spare, so nested
 * work neither deadlocks nor oversubscribes: with none to spare it is a plain loop.
 */
final class Workers {
  /** How long a thread spins before it sleeps. Waking one costs about this much. */
  private static final long SPIN_NANOS = 60_000;

  /** How many results, for each thread, may wait for an earlier one. */
  private static final int BACKLOG = 64;

  /** Counters this many places apart are in different cache lines. */
  private static final int SPACING = 16;

  private final ExecutorService pool;
  private final int threads;

  /**
   * The caller's code may look classes and resources up through it, on any of the job's threads.
   */
  private final @Nullable ClassLoader contextLoader =
      Thread.currentThread().getContextClassLoader();

  private final Runnable onInterrupt;
  private final AtomicInteger spare;
  private final AtomicInteger lingering = new AtomicInteger();
  private final AtomicReference<@Nullable Batch<?>> offer = new AtomicReference<>();

  /** The action is for a thread that is interrupted while it waits for the others. */
  Workers(ExecutorService pool, int threads, Runnable onInterrupt) {
    this.onInterrupt = onInterrupt;
    this.pool = pool;
    this.threads = threads;
    this.spare = new AtomicInteger(threads - 1);
  }

  int threads() {
    return threads;
  }

  /**
   * Runs the tasks and merges their results in order. If some fail, the first of them throws here.
   */
  <P> void run(long from, long to, LongFunction<P> task, @Nullable Consumer<P> merge) {
    if (threads > 1 && to - from > 1) {
      new Batch<>(from, to, task, merge).lead();
      return;
    }
    for (long index = from; index < to; index++) {
      P result = task.apply(index);
      if (merge != null) {
        merge.accept(result);
      }
    }
  }

  private void recruit(Batch<?> batch) {
    if (lingering.get() > 0 && offer.compareAndSet(null, batch)) {
      return;
    }
    int free = spare.get();
    if (free > 0 && spare.compareAndSet(free, free - 1)) {
      try {
        pool.execute(() -> help(batch, free));
      } catch (RejectedExecutionException closing) {
        spare.incrementAndGet();
      }
    }
  }

  /**
   * Works on a batch, then lingers briefly, since an algorithm's parallel steps come in quick runs.
   */
  private void help(Batch<?> first, int seat) {
    Thread.currentThread().setContextClassLoader(contextLoader);
    Batch<?> batch = first;
    while (batch != null) {
      batch.work(seat);
      lingering.incrementAndGet();
      long start = System.nanoTime();
      while (offer.get() == null && System.nanoTime() - start < SPIN_NANOS) {
        Thread.onSpinWait();
      }
      lingering.decrementAndGet();
      batch = offer.getAndSet(null);
    }
    Thread.currentThread().setContextClassLoader(ClassLoader.getPlatformClassLoader());
    spare.incrementAndGet();
  }

  /**
   * The tasks of one parallel step. Those whose results need no merging are cut into a range for
   * each thread, which does its own and then joins in the others. From one step to the next it so
   * meets the same data, which are still in its cache.
   */
  private final class Batch<P> {
    private final long[] ends;
    private final LongFunction<P> task;
    private final @Nullable Consumer<P> merge;
    private final AtomicLongArray next;
    private final AtomicInteger busy = new AtomicInteger();
    private final Map<Long, P> waiting = new HashMap<>();
    private long merged;
    private volatile long failedAt = Long.MAX_VALUE;
    private volatile @Nullable Throwable failure;

    Batch(long from, long to, LongFunction<P> task, @Nullable Consumer<P> merge) {
      this.task = task;
      this.merge = merge;
      this.merged = from;
      ends = new long[merge == null ? (int) Math.min(threads, to - from) : 1];
      next = new AtomicLongArray(SPACING * (ends.length + 1));
      for (int range = 0; range < ends.length; range++) {
        next.setPlain(SPACING * (range + 1), range == 0 ? from : ends[range - 1]);
        ends[range] = from + (to - from) * (range + 1) / ends.length;
      }
    }

    void lead() {
      work(0);
      offer.compareAndSet(this, null);
      long start = System.nanoTime();
      while (busy.get() > 0 && System.nanoTime() - start < SPIN_NANOS) {
        Thread.onSpinWait();
      }
      if (busy.get() > 0) {
        sleepWhile(() -> busy.get() > 0);
      }
      Throwable thrown = failure;
      if (thrown instanceof Error error) {
        throw error;
      } else if (thrown != null) {
        throw thrown instanceof RuntimeException unchecked
            ? unchecked
            : new IllegalStateException(thrown);
      }
    }

    void work(int seat) {
      busy.incrementAndGet();
      for (int turn = 0; turn < ends.length; turn++) {
        workOn((seat + turn) % ends.length, turn == ends.length - 1);
      }
      if (busy.decrementAndGet() == 0) {
        synchronized (this) {
          notifyAll();
        }
      }
    }

    /** Tasks before one that has failed are still done, since they may fail too. */
    private void workOn(int range, boolean last) {
      while (true) {
        long index = next.getAndIncrement(SPACING * (range + 1));
        if (index >= ends[range] || index > failedAt) {
          return;
        }
        try {
          if (!last || index + 1 < ends[range]) {
            recruit(this);
          }
          finish(index, task.apply(index));
        } catch (Throwable thrown) {
          fail(index, thrown);
        }
      }
    }

    private void finish(long index, P result) {
      if (merge == null) {
        return;
      }
      synchronized (this) {
        waiting.put(index, result);
        for (P due = waiting.remove(merged); due != null; due = waiting.remove(merged)) {
          merge.accept(due);
          merged++;
        }
        notifyAll();
        if (waiting.size() > BACKLOG * threads) {
          sleepWhile(() -> waiting.size() > BACKLOG * threads && failure == null);
        }
      }
    }

    private synchronized void fail(long index, Throwable thrown) {
      if (index < failedAt) {
        failedAt = index;
        failure = thrown;
      }
      notifyAll();
    }

    /**
     * A sleeping thread lends its place, so that a long last task can spread its own nested work.
     */
    private synchronized void sleepWhile(BooleanSupplier condition) {
      boolean interrupted = false;
      spare.incrementAndGet();
      while (condition.getAsBoolean()) {
        try {
          wait();
        } catch (InterruptedException e) {
          interrupted = true;
          onInterrupt.run();
        }
      }
      spare.decrementAndGet();
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
