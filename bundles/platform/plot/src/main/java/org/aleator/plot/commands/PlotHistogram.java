package org.aleator.plot.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.variates.Distribution;
import org.aleator.plot.figures.Diagnostics;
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
      @Option("A formula in one variable to draw as the density") Optional<String> density) {}

  @Override
  public Picture run(Options options, Run run) {
    Optional<Formula> density =
        options.density().map(text -> run.use(Language.class).formula(text, Scope.empty(), run));
    return options
        .source()
        .each(
            (name, values) ->
                Diagnostics.histogram(name, values, options.bins(), options.dist(), density),
            run);
  }
}
