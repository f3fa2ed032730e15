package org.aleator.plot.commands;

import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.plot.figures.Diagnostics;
import org.osgi.service.component.annotations.Component;

/** The correlogram of each column. */
@Component
@Command(
    name = "plot:acf",
    summary = "Draw a series' autocorrelations",
    example = "examples/data/patients.csv --columns days --plot acf.svg")
public final class PlotAcf implements Operation<PlotAcf.Options> {
  public record Options(
      PlottedColumns source,
      @Option(value = "The greatest lag", byDefault = "30", min = 1, max = 100_000) int maxLag) {}

  @Override
  public Picture run(Options options, Run run) {
    return options
        .source()
        .each(
            (name, values) -> {
              if (values.length < options.source().data().rowCount()) {
                throw new InputException(
                    "The column "
                        + name
                        + " has missing values, and leaving them out would shift the lags. Fill them, or filter the table.");
              }
              return Diagnostics.correlogram(name, values, options.maxLag());
            },
            run);
  }
}
