package org.aleator.plot.commands;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Layers;
import org.osgi.service.component.annotations.Component;

/** One column against another. */
@Component
@Command(
    name = "plot:scatter",
    summary = "Draw one column against another",
    example = "examples/data/patients.csv --columns age,days --by treatment --plot stays.svg")
public final class PlotScatter implements Operation<PlotScatter.Options> {
  public record Options(
      PlottedColumns source,
      @Option("A column whose values get a colour each") Optional<String> by) {}

  @Override
  public Picture run(Options options, Run run) {
    List<String> names =
        options.source().chosen().stream()
            .map(Column::name)
            .filter(name -> !options.by().equals(Optional.of(name)))
            .toList();
    if (names.size() < 2) {
      throw new InputException(
          "A scatter plot needs two columns: --columns X,Y. Each further one gets a panel.");
    }
    Table table =
        options
            .source()
            .data()
            .complete(Stream.concat(names.stream(), options.by().stream()).toList(), run);
    List<String> groups =
        IntStream.range(0, table.rowCount())
            .mapToObj(row -> options.by().map(by -> table.column(by).label(row)).orElse(""))
            .toList();
    return new Picture(
        table.rowCount(),
        Picture.stacked(
            names.stream()
                .skip(1)
                .map(
                    y ->
                        Figure.Panel.of(
                            y + " against " + names.get(0),
                            names.get(0),
                            y,
                            Layers.groups(
                                    table.column(names.get(0)).numbers(),
                                    table.column(y).numbers(),
                                    groups)
                                .toArray(Layer[]::new)))
                .toList(),
            run));
  }
}
