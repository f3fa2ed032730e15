package org.aleator.model.frontend.lowering;

import java.util.Optional;
import java.util.function.Supplier;
import org.aleator.api.InputException;
import org.aleator.model.frontend.syntax.SourceText;

/** An error, thrown where the place is not known; whoever knows the place adds it. */
public final class CompileError extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What went wrong. */
  public enum Cause {
    /** The text, or its sizes. */
    ERROR,
    /**
     * Something must be known now, and depends on the parameters. It would be known at any one
     * point.
     */
    UNSETTLED,
    /** The values have no probability. */
    REJECTION,
    /** The program asked to be stopped. */
    FATAL
  }

  private final Cause why;

  /** An error in the text. */
  public CompileError(String message) {
    this(Cause.ERROR, message);
  }

  /** With its cause. */
  public CompileError(Cause why, String message) {
    super(message, null, false, false);
    this.why = why;
  }

  /** Whether an exception was made from a mistake with this cause. */
  public static boolean caused(InputException e, Cause why) {
    return e.getCause() instanceof CompileError mistake && mistake.why == why;
  }

  /** What the work gives; none if it is rejected. */
  public static <T> Optional<T> unlessRejected(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (InputException e) {
      if (caused(e, Cause.REJECTION)) {
        return Optional.empty();
      }
      throw e;
    }
  }

  /** As the user sees it. */
  public InputException at(SourceText source, int offset) {
    return new InputException(
        String.valueOf(source.error(offset, String.valueOf(getMessage())).getMessage()), this);
  }
}
