package org.aleator.api.conformance;

import java.util.function.Consumer;
import java.util.function.Function;
import org.aleator.api.CancelledException;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.result.Outcome;
import org.osgi.annotation.versioning.ProviderType;

/** Runs the checks of a {@link Conformance}, each as a job of its own with a fixed seed. */
@ProviderType
public interface Checks {
  /**
   * Passes if the body returns. It fails by {@link #require} or any other exception, but for an
   * {@link InputException}: then the algorithm declined the problem, as it may. One that declines
   * every such problem fails.
   */
  void known(String name, Consumer<Run> body);

  /** Passes if the answer has the same bits on one thread and on several. */
  void deterministic(String name, Function<Run, ?> body);

  /** Passes if the body, given a run that is cancelled, stops with a {@link CancelledException}. */
  void cancellable(String name, Consumer<Run> body);

  /**
   * Passes if the body throws an {@link InputException}, or returns an {@link Outcome} that is not
   * ok.
   */
  void refuses(String name, Function<Run, ?> body);

  /** Fails the check in hand unless the condition holds. */
  static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new AssertionError(otherwise);
    }
  }

  /** Fails the check in hand unless the value is within the tolerance of what is expected. */
  static void near(String what, double value, double expected, double tolerance) {
    require(
        value == expected || Math.abs(value - expected) <= tolerance,
        what + " is " + value + ", not within " + tolerance + " of " + expected);
  }
}
