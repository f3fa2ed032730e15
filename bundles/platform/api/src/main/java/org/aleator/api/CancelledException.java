package org.aleator.api;

/** Unwinds a job that was cancelled or ran out of time. Let it pass, or rethrow it. */
public final class CancelledException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** With the reason that the result will give. */
  public CancelledException(String reason) {
    super(reason, null, false, false);
  }
}
