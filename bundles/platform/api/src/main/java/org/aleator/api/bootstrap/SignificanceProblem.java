package org.aleator.api.bootstrap;

import java.util.List;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.data.Statistic;
import org.aleator.api.data.Table;

/**
 * Data and a statistic that may speak against a hypothesis.
 *
 * @param data the table, with no missing cell that the statistic reads
 * @param statistic the statistic, of one value; without one, a test uses its own if it has any
 * @param replicates how many values to simulate
 * @param columns the columns that the statistic reads
 * @param strata the column within whose values rows are resampled or shuffled
 * @param group the column that marks the samples to compare
 * @param alternative the side; without one, the test's usual side
 */
public record SignificanceProblem(
    Table data,
    Optional<Statistic> statistic,
    int replicates,
    List<String> columns,
    Optional<String> strata,
    Optional<String> group,
    Optional<Alternative> alternative) {
  /** Which values of the statistic speak against the hypothesis. */
  public enum Alternative {
    TWO_SIDED,
    GREATER,
    LESS
  }

  /** Checks that the statistic is one number. */
  public SignificanceProblem {
    columns = List.copyOf(columns);
    if (statistic.isPresent() && statistic.get().size() > 1) {
      throw new InputException(
          "A test needs one number, and the statistic has "
              + statistic.get().names()
              + ". Pick one, as with --field estimate/NAME.");
    }
  }

  /** Of a sample and its statistic. */
  public static SignificanceProblem of(BootstrapProblem sample) {
    return new SignificanceProblem(
        sample.data(),
        Optional.of(sample.statistic()),
        sample.replicates(),
        sample.columns(),
        sample.strata(),
        Optional.empty(),
        Optional.empty());
  }

  /** Of a table, for a test that brings its own statistic. */
  public static SignificanceProblem of(Table data, int replicates) {
    return new SignificanceProblem(
        data,
        Optional.empty(),
        replicates,
        data.names(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }

  /** The same, comparing the samples that this column marks. */
  public SignificanceProblem between(String column) {
    return new SignificanceProblem(
        data, statistic, replicates, columns, strata, Optional.of(column), alternative);
  }

  /** The same, against this side. */
  public SignificanceProblem against(Alternative side) {
    return new SignificanceProblem(
        data, statistic, replicates, columns, strata, group, Optional.of(side));
  }
}
