package org.aleator.api.bootstrap;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Statistic;
import org.aleator.api.data.Table;

/**
 * A statistic of a table, whose sampling distribution is wanted.
 *
 * @param data the table, with no missing cell that the statistic reads
 * @param statistic the statistic
 * @param replicates how many resamples to take
 * @param columns the columns that the statistic reads
 * @param strata the column whose values mark separate samples, if there are several
 * @param regression the model whose errors the residual, wild and parametric schemes draw again
 */
public record BootstrapProblem(
    Table data,
    Statistic statistic,
    int replicates,
    List<String> columns,
    Optional<String> strata,
    Optional<Regression> regression) {
  /** The most replicates, of all the statistic's values together. */
  public static final int MAX_REPLICATES = 100_000_000;

  /** Checks the sizes. */
  public BootstrapProblem {
    columns = List.copyOf(columns);
    if (data.rowCount() < 2) {
      throw new InputException(
          "The bootstrap needs at least 2 rows, and the data has " + data.rowCount() + ".");
    }
    int most = MAX_REPLICATES / statistic.size();
    if (replicates < 2 || replicates > most) {
      throw new InputException(
          "The number of replicates must be from 2 to " + most + ", not " + replicates + ".");
    }
  }

  /** Of one sample, all of whose columns the statistic may read. */
  public BootstrapProblem(Table data, Statistic statistic, int replicates) {
    this(data, statistic, replicates, data.names(), Optional.empty(), Optional.empty());
  }

  /** The same for another statistic. */
  public BootstrapProblem with(Statistic other) {
    return new BootstrapProblem(data, other, replicates, columns, strata, regression);
  }

  /** The same for another table of the same columns, and so many replicates. */
  public BootstrapProblem on(Table table, int count) {
    return new BootstrapProblem(table, statistic, count, columns, strata, regression);
  }

  /** The same, resampled within each value of the column. */
  public BootstrapProblem within(String column) {
    return new BootstrapProblem(
        data, statistic, replicates, columns, Optional.of(column), regression);
  }

  /**
   * The same, with whole groups of rows resampled, as this column marks them. The new problem's
   * table has a row for each group. Any strata must be set first, and hold whole groups.
   */
  public BootstrapProblem inGroups(String column) {
    return GroupedStatistic.problem(this, column);
  }

  /** The same, under a model of the response's mean. */
  public BootstrapProblem under(Regression model) {
    return new BootstrapProblem(data, statistic, replicates, columns, strata, Optional.of(model));
  }

  /**
   * A model of one column's mean.
   *
   * @param response the column
   * @param fitted fits the model to a table, and gives each row's fitted value
   */
  public record Regression(String response, BiFunction<Table, Run, double[]> fitted) {}
}
