package org.aleator.plot.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.variates.Distribution;
import org.aleator.plot.figures.Diagnostics;
import org.aleator.plot.figures.GroupedHistograms;
import org.aleator.plot.figures.Grouping;
import org.osgi.service.component.annotations.Component;

/** Histograms, with a density over each. */
@Component
@Command(
    name = "plot:histogram",
    summary = "Draw a histogram, with a density over it",
    example =
        "examples/data/patients.csv --columns days --dist 'gamma(2.9, 0.245)' --plot days.svg")
public final class PlotHistogram implements Operation<PlotHistogram.Options> {
  public record Options(
      PlottedColumns source,
      @Option(value = "The number of bins", min = 1, max = 10_000) Optional<Integer> bins,
      @Option("A law whose density to draw; without it or --density, a kernel estimate")
          Optional<Distribution> dist,
      @Option("A formula in one variable to draw as the density") Optional<String> density,
      @Option("A column whose groups get a histogram each, on the same bins")
          Optional<String> by) {}

  @Override
  public Picture run(Options options, Run run) {
    Optional<Formula> density =
        options.density().map(text -> run.use(Language.class).formula(text, Scope.empty(), run));
    if (options.by().isPresent()) {
      return byGroup(options, options.by().get(), density, run);
    }
    return options
        .source()
        .each(
            (name, values) ->
                Diagnostics.histogram(name, values, options.bins(), options.dist(), density),
            run);
  }

  private static Picture byGroup(Options options, String by, Optional<Formula> density, Run run) {
    List<Column> columns = options.source().chosenBeside(List.of(by));
    List<Panel> panels = new ArrayList<>();
    for (Column column : columns) {
      Table table =
          options
              .source()
              .data()
              .select(List.of(column.name(), by))
              .complete(List.of(column.name()), run);
      Grouping groups = Grouping.of(table.column(by), Grouping.MOST_COLOURS);
      panels.addAll(
          GroupedHistograms.of(
              table.column(column.name()), groups, options.bins(), options.dist(), density));
    }
    return new Picture(
        options.source().data().rowCount(),
        columns.size() == 1 && panels.size() > 1
            ? new Figure(panels.size() > 6 ? 3 : panels.size() > 4 ? 2 : 1, panels)
            : Picture.stacked(panels, run));
  }
}
