package org.aleator.internal;

import java.io.PrintStream;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.aleator.api.platform.Watcher;

/** Shows on one line how far a long job has got, and how long it has left. */
final class ProgressLine implements Watcher {
  private static final long QUIET_NANOS = 1_000_000_000;
  private static final long STEP_NANOS = 200_000_000;

  private final PrintStream err;
  private final boolean terminal;
  private final boolean debug;
  private final BooleanSupplier cancelled;
  private final long start = System.nanoTime();
  private long next = QUIET_NANOS;
  private boolean shown;

  ProgressLine(PrintStream err, boolean terminal, boolean debug, BooleanSupplier cancelled) {
    this.err = err;
    this.terminal = terminal;
    this.debug = debug;
    this.cancelled = cancelled;
  }

  @Override
  public synchronized void progress(double fraction) {
    long elapsed = System.nanoTime() - start;
    if (terminal && elapsed >= next && fraction > 0) {
      next = elapsed + STEP_NANOS;
      shown = true;
      long left = Math.round(elapsed * 1e-9 * (1 - fraction) / fraction);
      err.printf(
          Locale.ROOT, "\r%3.0f%%  %d:%02d left\u001b[K", 100 * fraction, left / 60, left % 60);
      err.flush();
    }
  }

  @Override
  public boolean cancels() {
    return cancelled.getAsBoolean();
  }

  @Override
  public void failed(Throwable cause) {
    if (debug) {
      cause.printStackTrace(err);
    }
  }

  synchronized void erase() {
    if (shown) {
      err.print("\r\u001b[K");
      err.flush();
    }
  }
}
