package org.aleator.plot.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.plot.Layers;
import org.aleator.plot.figures.Grouping;
import org.osgi.service.component.annotations.Component;

/** How a mean or the frequencies settle as the rows come in. */
@Component
@Command(
    name = "plot:running",
    summary = "Draw a column's running mean, or the running frequency of each of its values",
    example = "examples/data/patients.csv --columns days,treatment --plot running.svg")
public final class PlotRunning implements Operation<PlotRunning.Options> {
  public record Options(
      PlottedColumns source,
      @Option("Draw frequencies for columns of numbers too") boolean frequency,
      @Option("A column whose groups, such as chains, get a running mean each")
          Optional<String> by) {}

  @Override
  public Picture run(Options options, Run run) {
    Table data = options.source().data();
    List<Panel> panels = new ArrayList<>();
    for (Column chosen : options.source().chosenBeside(options.by().stream().toList())) {
      List<String> name = List.of(chosen.name());
      Table table =
          data.select(Stream.concat(name.stream(), options.by().stream()).toList())
              .complete(name, run);
      Column column = table.column(chosen.name());
      if (column.isNumeric() && !options.frequency()) {
        panels.add(means(column, Grouping.of(options.by().map(table::column), table.rowCount())));
      } else if (options.by().isPresent()) {
        throw new InputException(
            "--by is for running means. The frequencies of "
                + column.name()
                + " have a line for each value already.");
      } else {
        panels.add(frequencies(column));
      }
    }
    return new Picture(data.rowCount(), Picture.stacked(panels, run));
  }

  /** The band starts at the tenth value: before that it is too unsure, and would dwarf the rest. */
  private static Panel means(Column column, Grouping groups) {
    List<Layer> layers = new ArrayList<>();
    for (int k = 0; k < groups.count(); k++) {
      double[] values = groups.values(column, k);
      double[] mean = new double[values.length];
      double[] lower = new double[values.length];
      double[] upper = new double[values.length];
      double squares = 0;
      for (int i = 0; i < values.length; i++) {
        double before = i == 0 ? 0 : mean[i - 1];
        mean[i] = before + (values[i] - before) / (i + 1);
        squares += (values[i] - before) * (values[i] - mean[i]);
        double reach = i < 9 ? Double.NaN : 2 * Math.sqrt(squares / i / (i + 1));
        lower[i] = mean[i] - reach;
        upper[i] = mean[i] + reach;
      }
      if (groups.count() == 1) {
        layers.add(
            new Layer(
                Mark.BAND,
                "2 standard errors, if independent",
                0,
                Layers.counting(mean.length),
                lower,
                upper));
      }
      layers.add(Layers.line(groups.names().get(k), k, mean));
    }
    return new Panel(
        "Running mean of " + column.name(),
        "values so far",
        "mean of " + column.name(),
        layers,
        List.of());
  }

  private static Panel frequencies(Column column) {
    Grouping levels = Grouping.of(column, Grouping.MOST_COLOURS);
    int[] level = levels.ofEachRow();
    List<Layer> layers = new ArrayList<>();
    for (int k = 0; k < levels.count(); k++) {
      double[] share = new double[level.length];
      int count = 0;
      for (int i = 0; i < level.length; i++) {
        count += level[i] == k ? 1 : 0;
        share[i] = count / (i + 1.0);
      }
      layers.add(Layers.line(levels.names().get(k), k, share));
    }
    return new Panel(
        "Running frequencies of " + column.name(),
        "values so far",
        "relative frequency",
        layers,
        List.of());
  }
}
