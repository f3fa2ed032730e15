package org.aleator.em.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.function.Point;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.em.mixture.BlockedData;
import org.aleator.em.models.BradleyTerry;
import org.osgi.service.component.annotations.Component;

/** Ranks players from paired comparisons. */
@Component
@Command(
    name = "em:bradley-terry",
    summary = "Finds strengths from wins and losses",
    example = "--matrix '[[0,7,8],[3,0,6],[2,4,0]]' --se numerical")
public final class FitBradleyTerry implements Operation<FitBradleyTerry.Options> {
  public record Options(
      @Option("A row for each game") Optional<Table> data,
      @Option(
              value =
                  "The columns of winners, of losers and, if any, of counts; by default winner,loser",
              commas = true)
          List<String> columns,
      @Option("In place of --data: how often each row's player beat each column's")
          Optional<Matrix> matrix,
      EmOptions fitting) {}

  /** The strengths sum to 1. The estimates are their logs, less that of the reference player. */
  public record Answer(
      Point strengths, String reference, @Inline EmOptions.Fit fit, Verdict verdict)
      implements Outcome {}

  @Override
  public Outcome run(Options options, Run run) {
    if (options.data().isPresent() == options.matrix().isPresent()) {
      throw new InputException("Give either --data or --matrix.");
    }
    BradleyTerry model =
        options
            .matrix()
            .map(FitBradleyTerry::tallied)
            .orElseGet(
                () ->
                    listed(
                        options.data().orElseThrow(),
                        options.columns().isEmpty()
                            ? List.of("winner", "loser")
                            : options.columns(),
                        run));
    double[][] games = model.games().columns();
    if (games[0].length == 0
        || IntStream.range(0, games[0].length)
            .anyMatch(
                g ->
                    games[0][g] == games[1][g]
                        || !(games[2][g] >= 0)
                        || Double.isInfinite(games[2][g]))) {
      throw new InputException(
          "There must be games, each between two different players, and no count may be negative.");
    }
    Optional<String> obstacle = model.obstacle();
    if (obstacle.isPresent()) {
      return EmOptions.Missing.because(obstacle.get());
    }
    EmOptions.Answer answer = options.fitting().fit(model, "mm", run);
    double[] p = BradleyTerry.strengths(answer.fit().estimate().values());
    double total = Arrays.stream(p).sum();
    return new Answer(
        Point.of(model.players(), Arrays.stream(p).map(v -> v / total).toArray()),
        model.players().get(0),
        answer.fit(),
        answer.verdict());
  }

  private static BradleyTerry tallied(Matrix wins) {
    int n = wins.rows();
    if (wins.columns() != n) {
      throw new InputException("--matrix must be square, with a row and a column for each player.");
    }
    int[] cells = IntStream.range(0, n * n).filter(c -> wins.values()[c] != 0).toArray();
    return new BradleyTerry(
        IntStream.rangeClosed(1, n).mapToObj(String::valueOf).toList(),
        BlockedData.of(
            Arrays.stream(cells).map(c -> c / n).asDoubleStream().toArray(),
            Arrays.stream(cells).mapToDouble(c -> c % n).toArray(),
            Arrays.stream(cells).mapToDouble(c -> wins.values()[c]).toArray()));
  }

  private static BradleyTerry listed(Table all, List<String> names, Run run) {
    if (names.size() < 2 || names.size() > 3) {
      throw new InputException(
          "--columns must name the winners, the losers and, if any, the counts.");
    }
    Table data = all.complete(names, run);
    List<String> players =
        names.stream()
            .limit(2)
            .flatMap(name -> ObservedColumns.labels(data.column(name)).stream())
            .distinct()
            .sorted()
            .toList();
    return new BradleyTerry(
        players,
        BlockedData.of(
            ObservedColumns.coded(data.column(names.get(0)), players),
            ObservedColumns.coded(data.column(names.get(1)), players),
            names.size() == 3
                ? data.column(names.get(2)).numbers()
                : DoubleStream.generate(() -> 1).limit(data.rowCount()).toArray()));
  }
}
