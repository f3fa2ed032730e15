package org.aleator.api.filtering;

/**
 * Says that a filter cannot take a step. The filter is of no use afterwards, until it is restored.
 */
public final class BreakdownException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** With the step, which the message names, and the reason. */
  public BreakdownException(long time, String reason) {
    super("At time step " + time + ", " + reason);
  }
}
