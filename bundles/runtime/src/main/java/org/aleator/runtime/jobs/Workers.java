package org.aleator.runtime.jobs;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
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

  private final ExecutorService pool;
  private final int threads;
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
        pool.execute(() -> help(batch));
      } catch (RejectedExecutionException closing) {
        spare.incrementAndGet();
      }
    }
  }

  /**
   * Works on a batch, then lingers briefly, since an algorithm's parallel steps come in quick runs.
   */
  private void help(Batch<?> first) {
    Batch<?> batch = first;
    while (batch != null) {
      batch.work();
      lingering.incrementAndGet();
      long start = System.nanoTime();
      while (offer.get() == null && System.nanoTime() - start < SPIN_NANOS) {
        Thread.onSpinWait();
      }
      lingering.decrementAndGet();
      batch = offer.getAndSet(null);
    }
    spare.incrementAndGet();
  }

  /** The tasks of one parallel step. */
  private final class Batch<P> {
    private final long end;
    private final LongFunction<P> task;
    private final @Nullable Consumer<P> merge;
    private final AtomicLong next;
    private final AtomicInteger busy = new AtomicInteger();
    private final Map<Long, P> waiting = new HashMap<>();
    private long merged;
    private long failedAt = Long.MAX_VALUE;
    private volatile @Nullable Throwable failure;

    Batch(long from, long to, LongFunction<P> task, @Nullable Consumer<P> merge) {
      this.end = to;
      this.task = task;
      this.merge = merge;
      this.next = new AtomicLong(from);
      this.merged = from;
    }

    void lead() {
      work();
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

    void work() {
      busy.incrementAndGet();
      while (failure == null) {
        long index = next.getAndIncrement();
        if (index >= end) {
          break;
        }
        try {
          if (index + 1 < end) {
            recruit(this);
          }
          finish(index, task.apply(index));
        } catch (Throwable thrown) {
          fail(index, thrown);
        }
      }
      if (busy.decrementAndGet() == 0) {
        synchronized (this) {
          notifyAll();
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
