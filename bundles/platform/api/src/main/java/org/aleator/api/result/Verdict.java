package org.aleator.api.result;

/** A status and, unless it is {@code ok}, the reason, as a sentence for the user. */
public record Verdict(Status status, String reason) {
  /** A valid answer. */
  public static final Verdict OK = new Verdict(Status.OK, "");

  /** An iteration stopped short. */
  public static Verdict notConverged(String reason) {
    return new Verdict(Status.NOT_CONVERGED, reason);
  }

  /** The problem has no answer. */
  public static Verdict undefined(String reason) {
    return new Verdict(Status.UNDEFINED, reason);
  }

  /** The method broke down. */
  public static Verdict failed(String reason) {
    return new Verdict(Status.FAILED, reason);
  }

  /** Whether the answer is valid. */
  public boolean isOk() {
    return status == Status.OK;
  }
}
