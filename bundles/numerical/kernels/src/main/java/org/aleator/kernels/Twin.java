package org.aleator.kernels;

import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Chooses between the scalar and SIMD forms of a loop, or of a few that are always used together.
 *
 * <p>Vector API code crawls until it is compiled. So the scalar twin serves first; once it has done
 * enough work to repay the compiler's, the SIMD one is exercised in the background, and takes over
 * when it is the faster. The system property {@code aleator.simd} can be {@code off}, or {@code
 * eager} to switch at once.
 */
final class Twin<T> {
  private static final String MODE = System.getProperty("aleator.simd", "auto");

  /** The scalar work, in rough nanoseconds, after which a warm-up starts. */
  private static final long PATIENCE = 80_000_000;

  /**
   * Work on several threads leaves the compiler no idle core, so a warm-up costs it about this
   * much.
   */
  private static final long PATIENCE_WHEN_SHARED = 300_000_000;

  /** A warm-up that has no idle core rests between its rounds, while the compiler works. */
  private static final long REST_NANOS = 3_000_000;

  private static final long LONGEST_WARM_UP_NANOS = 30_000_000_000L;

  private final T scalar;
  private final Supplier<T> simd;
  private final Consumer<T> exercise;
  private volatile T active;
  private volatile boolean waiting = MODE.equals("auto");

  /** Threads race on this count; a lost update only delays the warm-up. */
  private long work;

  private long lastThread;
  private int handovers;

  /**
   * The exercise must reach every branch of every loop, in a few microseconds: a branch that the
   * compiler has not seen sends the loop back to the interpreter.
   */
  Twin(T scalar, Supplier<T> simd, Consumer<T> exercise) {
    this.scalar = scalar;
    this.simd = simd;
    this.exercise = exercise;
    this.active = MODE.equals("eager") && VectorModule.load() ? simd.get() : scalar;
  }

  /** The loops to use now, for work that takes the scalar twin about this many nanoseconds. */
  T get(long cost) {
    if (waiting) {
      work += cost;
      long thread = Thread.currentThread().getId();
      if (!isShared() && thread != lastThread) {
        lastThread = thread;
        handovers++;
      }
      if (work > (isShared() ? PATIENCE_WHEN_SHARED : PATIENCE)) {
        startWarmUp();
      }
    }
    return active;
  }

  private boolean isShared() {
    return handovers >= 100;
  }

  private synchronized void startWarmUp() {
    if (waiting) {
      waiting = false;
      WarmUp.inBackground(this::warmUp);
    }
  }

  private void warmUp() {
    if (!VectorModule.load()) {
      return;
    }
    T candidate = simd.get();
    long start = System.nanoTime();
    long scalarTime = Long.MAX_VALUE;
    while (System.nanoTime() - start < LONGEST_WARM_UP_NANOS
        && !Thread.currentThread().isInterrupted()) {
      scalarTime = Math.min(scalarTime, time(scalar, 3));
      if (time(candidate, 15) < scalarTime) {
        active = candidate;
        return;
      }
      if (isShared()) {
        LockSupport.parkNanos(REST_NANOS);
      }
    }
  }

  /** The least time of several exercises. */
  private long time(T loops, int repeats) {
    long least = Long.MAX_VALUE;
    for (int i = 0; i < repeats; i++) {
      long start = System.nanoTime();
      exercise.accept(loops);
      least = Math.min(least, System.nanoTime() - start);
    }
    return least;
  }
}
