package org.aleator.plot.commands;

import java.util.ArrayList;
import java.util.List;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.plot.figures.Diagnostics;
import org.osgi.service.component.annotations.Component;

/** The correlogram of each column. */
@Component
@Command(
    name = "plot:acf",
    summary = "Compute and draw a series' autocorrelations",
    example = "examples/data/patients.csv --columns days --plot acf.svg",
    parts = "table")
public final class PlotAcf implements Operation<PlotAcf.Options> {
  public record Options(
      PlottedColumns source,
      @Option(value = "The greatest lag", byDefault = "30", min = 1, max = 100_000) int maxLag) {}

  @Override
  public Picture run(Options options, Run run) {
    List<Column> found = new ArrayList<>();
    Picture picture =
        options
            .source()
            .each(
                (name, values) -> {
                  if (values.length < options.source().data().rowCount()) {
                    throw new InputException(
                        "The column "
                            + name
                            + " has missing values, and leaving them out would shift the lags. Fill them, or filter the table.");
                  }
                  double[] r = Diagnostics.autocorrelations(values, options.maxLag());
                  if (Double.isNaN(r[0])) {
                    run.warn(
                        "The column "
                            + name
                            + " is constant or infinite, so it has no autocorrelations.");
                  }
                  found.add(Column.of(name, r));
                  return Diagnostics.correlogram(name, r, values.length);
                },
                run);
    return picture.with(Table.of(Column.counting("lag", 0, found.get(0).size())).beside(found));
  }
}
