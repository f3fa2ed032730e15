package org.aleator.optimize.commands;

import java.util.List;
import org.aleator.api.Arguments;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.optimize.Searcher;
import org.aleator.api.optimize.SpaceFamily;
import org.aleator.api.optimize.TourFinder;
import org.aleator.optimize.answers.TourReport;
import org.aleator.optimize.spaces.Permutations;
import org.osgi.service.component.annotations.Component;

/** A short closed tour through points. */
@Component
@Command(
    name = "optimize:tsp",
    summary = "Find a short closed tour through a table of points",
    example = "--data examples/data/towns.csv --seed 1",
    parts = {"trace", "route"})
public final class FindTour implements Operation<FindTour.Options> {

  public record Options(
      @Option("The points, one in each row") Table data,
      @Option(value = "Their coordinates; without this, every column of numbers", commas = true)
          List<String> columns,
      @Option("The method") Searcher method,
      @Option(value = "Swap two points, or reverse the stretch between them", byDefault = "two-opt")
          Permutations.Move move,
      @Option(
              value = "How the genetic algorithm crosses two tours",
              byDefault = "edge",
              usedWith = "method=genetic")
          Permutations.Crossover crossover) {}

  @Override
  public TourReport run(Options options, Run run) {
    Table chosen = options.data().select(options.columns());
    List<Column> columns =
        chosen.columns().stream()
            .filter(
                column ->
                    !options.columns().isEmpty()
                        || column.isNumeric()
                        || column.fault().isPresent())
            .toList();
    Table points = Table.of(columns);
    if (options.columns().isEmpty() && columns.size() > 2) {
      run.warn(
          "All of "
              + columns.stream().map(Column::name).toList()
              + " are taken as coordinates. To leave some out, give --columns.");
    }
    SpaceFamily moves =
        run.use(
            SpaceFamily.class,
            "permutation",
            Arguments.of("move", options.move()).and("crossover", options.crossover()));
    return TourReport.of(
        run.use(TourFinder.class).shortest(points, moves, options.method(), run),
        options.data(),
        points.names());
  }
}
