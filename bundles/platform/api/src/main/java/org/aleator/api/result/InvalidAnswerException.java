package org.aleator.api.result;

import java.util.NoSuchElementException;
import java.util.Optional;

/**
 * Thrown on asking for the answer of a job whose status is not {@code ok}. If an exception ended
 * the job, such as one from the caller's own lambda, it is the cause.
 */
public final class InvalidAnswerException extends NoSuchElementException {
  private static final long serialVersionUID = 1;

  private final transient Result<?> result;

  InvalidAnswerException(Result<?> result) {
    super(
        "No valid answer (" + result.status() + "): " + String.join(" ", result.warnings()),
        result.cause().orElse(null));
    this.result = result;
  }

  /** The job's result, with its status, its warnings and what it got to. */
  public Result<?> result() {
    return result;
  }

  /** Why the answer is not valid, as a sentence for the user. */
  public String reason() {
    return result.warnings().isEmpty() ? "" : result.warnings().get(0);
  }

  /** What the job got to, if it is of this type: the last iterate, for one. */
  public <A> Optional<A> partial(Class<A> type) {
    return result.partial().filter(type::isInstance).map(type::cast);
  }
}
