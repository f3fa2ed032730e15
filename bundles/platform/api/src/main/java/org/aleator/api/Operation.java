package org.aleator.api;

import org.aleator.api.result.Fields;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Turns named arguments into a problem and hands it to an algorithm. The console, the command line,
 * replay and Java hosts all call the same operations.
 *
 * @param <A> a record of {@link Option}s
 */
@ConsumerType
@Kind(name = "command", summary = "Turns arguments into a problem and solves it")
public interface Operation<A extends Record> {
  /**
   * Returns the answer: anything that {@link Fields#of} takes, most often a record. An {@link
   * org.aleator.api.result.Outcome} sets the status; any other answer is {@code ok}. Declare the
   * answer's own type in place of {@code Object}. It may name its tables by being {@link
   * org.aleator.api.result.Tabulated}, and describe its figure by being {@link
   * org.aleator.api.plot.Illustrated}.
   *
   * @throws InputException if the arguments do not make a problem that can be solved
   */
  Object run(A arguments, Run run);
}
