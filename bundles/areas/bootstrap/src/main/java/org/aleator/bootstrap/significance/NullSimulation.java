package org.aleator.bootstrap.significance;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.Replicates;
import org.aleator.api.bootstrap.SignificanceProblem;
import org.aleator.api.data.Table;
import org.aleator.api.rng.RandomStream;
import org.aleator.bootstrap.schemes.Resampling;

/** What the tests share. */
final class NullSimulation {
  private NullSimulation() {}

  /** The statistic, on the rows that are complete in the group and in these further columns. */
  static BootstrapProblem sample(SignificanceProblem problem, List<String> further, Run run) {
    return new BootstrapProblem(
        problem
            .data()
            .complete(Stream.concat(problem.group().stream(), further.stream()).toList(), run),
        problem
            .statistic()
            .orElseThrow(
                () ->
                    new InputException(
                        "--stat is required: a formula such as 'median(days)', or a command.")),
        problem.replicates(),
        problem.columns(),
        problem.strata(),
        Optional.empty());
  }

  /** The statistic of the data, and of tables that are drawn under the hypothesis. */
  static Replicates of(BootstrapProblem problem, Function<RandomStream, Table> tables, Run run) {
    return Replicates.of(
        problem,
        problem.statistic().of(problem.data(), run),
        Resampling.ofTables(problem, tables, run)[0],
        run);
  }
}
