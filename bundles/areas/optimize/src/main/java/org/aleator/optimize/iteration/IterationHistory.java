package org.aleator.optimize.iteration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.aleator.api.Run;
import org.aleator.api.iteration.Iteration;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.optimize.Progress;
import org.aleator.api.result.Verdict;

/** An iteration over vectors: its stopping rule, its count of evaluations, and its iterates. */
public final class IterationHistory {
  /** The least size that a coordinate is taken to have, as in the guarded rule. */
  public static final double LEAST_SIZE = 1e-3;

  private static final int MOST_NUMBERS = 1_000_000;

  private final Stopping stopping;
  private final Iteration iteration;
  private final List<double[]> iterates = new ArrayList<>();
  private long evaluations;

  /** An iteration that has not begun. */
  public IterationHistory(Stopping stopping, Run run) {
    this.stopping = stopping;
    this.iteration = new Iteration(stopping, run);
  }

  /** Its stopping rule. */
  public Stopping stopping() {
    return stopping;
  }

  /** Whether to take another step. */
  public boolean next() {
    return iteration.next();
  }

  /** Counts evaluations. */
  public void count(long points) {
    evaluations += points;
  }

  /** Keeps an iterate with its value. */
  public void keep(double[] x, double value) {
    if ((iterates.size() + 1L) * (x.length + 1) <= MOST_NUMBERS / Math.max(1, x.length / 10)) {
      double[] row = Arrays.copyOf(x, x.length + 1);
      row[x.length] = value;
      iterates.add(row);
    }
  }

  /**
   * Whether a move meets the rule in every coordinate, so that a small one is not hidden by a large
   * one.
   */
  public boolean isMet(double[] from, double[] to, double residual) {
    for (int i = 0; i < to.length; i++) {
      if (!stopping.isMet(Math.abs(to[i] - from[i]), Math.abs(to[i]), residual)) {
        return false;
      }
    }
    return true;
  }

  /** Ends it. */
  public void end(Verdict verdict) {
    iteration.end(verdict);
  }

  /** How it ended. */
  public Verdict verdict() {
    return iteration.verdict();
  }

  /** The steps taken. */
  public int steps() {
    return iteration.count();
  }

  /** The work and the iterates. */
  public Progress progress() {
    return new Progress(iteration.count(), evaluations, Collections.unmodifiableList(iterates));
  }
}
