package org.aleator.optimize.commands;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.Arguments;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.optimize.SearchSpace;
import org.aleator.api.optimize.Searcher;
import org.aleator.api.optimize.SpaceFamily;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Order;
import org.aleator.kernels.Vectors;
import org.aleator.optimize.spaces.Permutations;
import org.osgi.service.component.annotations.Component;

/** A short closed tour through points. */
@Component
@Command(
    name = "optimize:tsp",
    summary = "Find a short closed tour through a table of points",
    example = "--data examples/data/towns.csv --seed 1")
public final class FindTour implements Operation<FindTour.Options> {
  private static final int MOST_POINTS = 5000;

  public record Options(
      @Option("The points, one in each row") Table data,
      @Option(value = "Their coordinates; without this, every column of numbers", commas = true)
          List<String> columns,
      @Option("The method") Searcher method,
      @Option(value = "Swap two points, or reverse the stretch between them", byDefault = "two-opt")
          Permutations.Move move,
      @Option(value = "How the genetic algorithm crosses two tours", byDefault = "edge")
          Permutations.Crossover crossover) {}

  private record Answer(
      double value,
      int[] tour,
      long evaluations,
      @Detail Table route,
      @Detail double[] trace,
      Verdict verdict)
      implements Outcome {}

  @Override
  public Object run(Options options, Run run) {
    Table chosen = options.data().select(options.columns());
    List<Column> columns =
        chosen.columns().stream()
            .filter(
                column ->
                    !options.columns().isEmpty()
                        || column.isNumeric()
                        || column.fault().isPresent())
            .toList();
    List<double[]> axes = columns.stream().map(Column::numbers).toList();
    int n = chosen.rowCount();
    if (axes.isEmpty()
        || n < 2
        || n > MOST_POINTS
        || !axes.stream().allMatch(axis -> Double.isFinite(Vectors.largest(axis)))) {
      throw new InputException(
          "A tour needs from 2 to "
              + MOST_POINTS
              + " points, each with finite coordinates and none missing.");
    }
    if (options.columns().isEmpty() && axes.size() > 2) {
      run.warn(
          "All of "
              + columns.stream().map(Column::name).toList()
              + " are taken as coordinates. To leave some out, give --columns.");
    }
    double[][] distances = new double[n][];
    run.parallel(
        n,
        i ->
            distances[i] =
                IntStream.range(0, n)
                    .mapToDouble(
                        j ->
                            Math.sqrt(
                                axes.stream()
                                    .mapToDouble(axis -> (axis[i] - axis[j]) * (axis[i] - axis[j]))
                                    .sum()))
                    .toArray());
    SearchSpace<double[]> tours =
        run.use(
                SpaceFamily.class,
                "permutation",
                Arguments.of("move", options.move()).and("crossover", options.crossover()))
            .of(n, run);
    Searcher.Found<double[]> found =
        options
            .method()
            .search(
                tours,
                tour -> {
                  double length = distances[(int) tour[n - 1] - 1][(int) tour[0] - 1];
                  for (int i = 1; i < n; i++) {
                    length += distances[(int) tour[i - 1] - 1][(int) tour[i] - 1];
                  }
                  return length;
                },
                run);
    int first = Order.of(found.state())[0];
    int[] tour = IntStream.range(0, n).map(i -> (int) found.state()[(first + i) % n]).toArray();
    return new Answer(
        found.cost(),
        tour,
        found.evaluations(),
        options.data().rows(Arrays.stream(tour).map(row -> row - 1).toArray()),
        found.trace(),
        found.verdict());
  }
}
