package org.aleator.em.commands;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.em.BradleyTerryFitter;
import org.aleator.api.linalg.Matrix;
import org.aleator.em.reports.EmReport;
import org.osgi.service.component.annotations.Component;

/** Ranks players from paired comparisons. */
@Component
@Command(
    name = "em:bradley-terry",
    summary = "Finds strengths from wins and losses",
    example = "--matrix '[[0,7,8],[3,0,6],[2,4,0]]' --se numerical",
    parts = {"trace", "estimates", "covariance", "strengths"})
public final class FitBradleyTerry implements Operation<FitBradleyTerry.Options> {
  public record Options(
      @Option("A row for each game") Optional<Table> data,
      @Option(
              value =
                  "The columns of winners, of losers and, if any, of counts; by default winner,loser",
              commas = true,
              usedWith = "data")
          List<String> columns,
      @Option("In place of --data: how often each row's player beat each column's")
          Optional<Matrix> matrix,
      EmOptions fitting) {}

  @Override
  public EmReport run(Options options, Run run) {
    if (options.data().isPresent() == options.matrix().isPresent()) {
      throw new InputException("Give either --data or --matrix.");
    }
    List<String> columns =
        options.columns().isEmpty() ? List.of("winner", "loser") : options.columns();
    BradleyTerryFitter.Problem games =
        options
            .matrix()
            .map(BradleyTerryFitter.Problem::of)
            .orElseGet(() -> TableInputs.games(options.data().orElseThrow(), columns, run));
    return EmReport.of(
        run.use(BradleyTerryFitter.class).fit(games, options.fitting().settings("mm"), run));
  }
}
