package org.aleator.plot.commands;

import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.variates.Distribution;
import org.aleator.plot.figures.Diagnostics;
import org.osgi.service.component.annotations.Component;

/** Sorted values against a law's quantiles, with the line through the quartiles. */
@Component
@Command(
    name = "plot:qq",
    summary = "Draw a column's quantiles against those of a law",
    example = "examples/data/patients.csv --columns days --dist 'gamma(3, 1)' --plot qq.svg")
public final class PlotQq implements Operation<PlotQq.Options> {
  public record Options(
      PlottedColumns source,
      @Option(value = "The law", byDefault = "normal(0, 1)") Distribution dist) {}

  @Override
  public Picture run(Options options, Run run) {
    return options
        .source()
        .each((name, values) -> Diagnostics.quantiles(name, values, options.dist()), run);
  }
}
