package org.aleator.plot.commands;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.plot.figures.DrawsByChain;
import org.aleator.plot.figures.Grouping;
import org.aleator.plot.figures.PairsPlot;
import org.osgi.service.component.annotations.Component;

/** Every pair of columns, or of a sampler's quantities. */
@Component
@Command(
    name = "plot:pairs",
    summary = "Draw each pair of columns or of MCMC draws, with divergences marked",
    example = "examples/data/patients.csv --by treatment --plot pairs.svg")
public final class PlotPairs implements Operation<PlotPairs.Options> {
  private static final int USUAL = 6;
  private static final int MOST = 12;

  public record Options(
      @Option(value = "The table, or a result of mcmc:sample", positional = true, partial = true)
          Table data,
      @Option(
              value =
                  "The columns, where theta stands for all of theta[i]; without this, the first six of numbers",
              commas = true)
          List<String> columns,
      @Option("A column whose values get a colour each") Optional<String> by) {}

  @Override
  public Picture run(Options options, Run run) {
    Table data = options.data();
    if (data.rowCount() == 0) {
      throw new InputException("The table has no rows, so there is nothing to draw.");
    }
    List<String> names =
        options.columns().isEmpty()
            ? firstQuantities(options, run)
            : options.columns().stream().flatMap(name -> elements(name, data)).distinct().toList();
    if (names.size() < 2 || names.size() > MOST) {
      throw new InputException(
          "A pairs plot takes from 2 to "
              + MOST
              + " columns of numbers, and has "
              + names.size()
              + ". Name them by --columns.");
    }
    Table table = data.complete(names, run);
    double[] divergent =
        table
            .find("divergent__")
            .filter(Column::isNumeric)
            .map(Column::numbers)
            .orElse(new double[0]);
    return new Picture(
        table.rowCount(),
        PairsPlot.of(
            table.select(names).columns(),
            Grouping.of(options.by().map(table::column), table.rowCount()),
            IntStream.range(0, divergent.length).filter(row -> divergent[row] == 1).toArray()));
  }

  private static Stream<String> elements(String name, Table data) {
    List<String> elements =
        data.names().stream()
            .filter(other -> other.matches(Pattern.quote(name) + "(\\[.*]|(\\.\\d+)+)"))
            .toList();
    return data.find(name).isPresent() || elements.isEmpty()
        ? Stream.of(data.column(name).name())
        : elements.stream();
  }

  private static List<String> firstQuantities(Options options, Run run) {
    List<String> all =
        new PlottedColumns(options.data(), List.of())
            .chosenBeside(options.by().stream().toList()).stream()
                .map(Column::name)
                .filter(name -> !DrawsByChain.isBookkeeping(name))
                .toList();
    if (all.size() > USUAL) {
      run.warn(
          "Only the first "
              + USUAL
              + " of "
              + all.size()
              + " columns are drawn. Pick others with --columns.");
    }
    return all.subList(0, Math.min(USUAL, all.size()));
  }
}
