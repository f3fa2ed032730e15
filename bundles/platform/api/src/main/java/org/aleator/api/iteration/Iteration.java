package org.aleator.api.iteration;

import org.aleator.api.Run;
import org.aleator.api.result.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * The bookkeeping of one iterative solve: counting, the cap, cancellation, and values that are not
 * finite.
 *
 * <pre>{@code
 * Iteration iteration = new Iteration(stopping, run);
 * while (iteration.next()) {
 *   double step = f.applyAsDouble(x) - x;
 *   x += step;
 *   iteration.moved(Math.abs(step), Math.abs(x), Math.abs(step));
 * }
 * return new Root(x, iteration.count(), iteration.verdict());
 * }</pre>
 */
public final class Iteration {
  private final Stopping stopping;
  private final Run run;
  private int count;
  private @Nullable Verdict verdict;

  /** An iteration that has not begun. */
  public Iteration(Stopping stopping, Run run) {
    this.stopping = stopping;
    this.run = run;
  }

  /** Whether to take another step, which is then counted. */
  public boolean next() {
    if (verdict != null || count == stopping.maxIterations()) {
      return false;
    }
    run.checkpoint();
    count++;
    return true;
  }

  /** Reports a step's length, and the size and residual of the iterate that it led to. */
  public void moved(double step, double size, double residual) {
    if (!Double.isFinite(step) || !Double.isFinite(size) || !Double.isFinite(residual)) {
      end(
          Verdict.notConverged(
              "The iteration diverged or left the function's domain: a value is not finite at step "
                  + count
                  + "."));
    } else if (stopping.isMet(step, size, residual)) {
      end(Verdict.OK);
    }
  }

  /** Ends the iteration for a reason of the method's own. */
  public void end(Verdict reason) {
    verdict = reason;
  }

  /** The steps taken. */
  public int count() {
    return count;
  }

  /** How it ended. */
  public Verdict verdict() {
    return verdict != null
        ? verdict
        : Verdict.notConverged(
            "The tolerance was not met in "
                + count
                + " iterations. Raise --max-iterations, or loosen --tolerance.");
  }
}
