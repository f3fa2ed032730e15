package org.aleator.api.result;

import java.util.Locale;

/** Whether a result is an answer, and if not, why not. */
public enum Status {
  /** A valid answer. */
  OK,
  /** An iteration stopped before it met its tolerance. */
  NOT_CONVERGED,
  /** The problem has no answer: a singular matrix, a divergent integral. */
  UNDEFINED,
  /** The user or the time limit stopped the job. */
  CANCELLED,
  /** The method broke down. */
  FAILED;

  /** The name as results show it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
