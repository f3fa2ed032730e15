package org.aleator.api.data;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** A number computed from a table. NaN says that it is undefined for that table. */
@ConsumerType
@FunctionalInterface
public interface Statistic {
  /** The value for a table. */
  double of(Table table, Run run);

  /** A statistic of one column's values. */
  static Statistic ofColumn(String name, ToDoubleFunction<double[]> function) {
    return (table, run) -> function.applyAsDouble(table.column(name).numbers().clone());
  }

  /** Prepares to evaluate many selections of one table's rows. Override it to avoid the copies. */
  default Prepared prepare(Table table) {
    return () -> (rows, run) -> of(table.rows(rows), run);
  }

  /** A statistic that is bound to its table. Any thread may use it. */
  @ConsumerType
  @FunctionalInterface
  interface Prepared {
    /** An evaluator with its own working space, for one thread. */
    Evaluator evaluator();

    /** The value with each row left out in turn, if there is a quicker way than evaluating each. */
    default Optional<double[]> leaveOneOut() {
      return Optional.empty();
    }
  }

  /** Evaluates selections of rows. */
  @ConsumerType
  @FunctionalInterface
  interface Evaluator {
    /** The value for these rows, which may repeat. The array is neither kept nor changed. */
    double of(int[] rows, Run run);
  }
}
