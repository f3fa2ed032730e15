package org.aleator.api.data;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A number computed from a table, or several at once. NaN says that one is undefined for that
 * table.
 */
@ConsumerType
@FunctionalInterface
public interface Statistic {
  /** The value for a table. */
  double of(Table table, Run run);

  /**
   * The names of its values, if it has several or a named one; {@link #of} then gives the first.
   */
  default List<String> names() {
    return List.of();
  }

  /** How many values it has. */
  default int size() {
    return Math.max(1, names().size());
  }

  /** All its values for a table. */
  default double[] values(Table table, Run run) {
    return new double[] {of(table, run)};
  }

  /** Several named values that are computed together, such as the coefficients of one fit. */
  static Statistic several(List<String> names, BiFunction<Table, Run, double[]> function) {
    List<String> copy = List.copyOf(names);
    return new Statistic() {
      @Override
      public double of(Table table, Run run) {
        return values(table, run)[0];
      }

      @Override
      public List<String> names() {
        return copy;
      }

      @Override
      public double[] values(Table table, Run run) {
        return function.apply(table, run);
      }
    };
  }

  /** One of its values, counted from 0, as a statistic of its own. */
  default Statistic component(int index) {
    return size() == 1 ? this : (table, run) -> values(table, run)[index];
  }

  /** A statistic of one column's values. */
  static Statistic ofColumn(String name, ToDoubleFunction<double[]> function) {
    return (table, run) -> function.applyAsDouble(table.column(name).numbers().clone());
  }

  /** Prepares to evaluate many selections of one table's rows. Override it to avoid the copies. */
  default Prepared prepare(Table table) {
    return () -> Evaluator.several((rows, run) -> values(table.rows(rows), run));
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

    /** All the statistic's values for these rows. */
    default double[] values(int[] rows, Run run) {
      return new double[] {of(rows, run)};
    }

    /** The evaluator of a statistic that has several values. */
    static Evaluator several(BiFunction<int[], Run, double[]> function) {
      return new Evaluator() {
        @Override
        public double of(int[] rows, Run run) {
          return values(rows, run)[0];
        }

        @Override
        public double[] values(int[] rows, Run run) {
          return function.apply(rows, run);
        }
      };
    }
  }
}
