package org.aleator.plot.commands;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure.Axis;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.plot.figures.Grouping;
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
    Table table = options.source().data().complete(names, run);
    Grouping groups = Grouping.of(options.by().map(table::column), table.rowCount());
    Column x = table.column(names.get(0));
    List<Panel> panels =
        names.stream()
            .skip(1)
            .map(table::column)
            .map(
                y ->
                    new Panel(
                        y.name()
                            + " against "
                            + x.name()
                            + options.by().map(by -> ", by " + by).orElse(""),
                        x.name(),
                        y.name(),
                        groups.points(x, y),
                        List.of(),
                        Axis.of(x),
                        Axis.of(y)))
            .toList();
    return new Picture(table.rowCount(), Picture.stacked(panels, run));
  }
}
