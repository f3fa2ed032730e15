package org.aleator.plot.commands;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Tables;
import org.aleator.plot.figures.DrawsByChain;
import org.osgi.service.component.annotations.Component;

/** The chains of each quantity, beside their densities. */
@Component
@Command(
    name = "plot:trace",
    summary = "Draw the chains of MCMC draws, and their densities",
    example = "--data examples/data/patients.csv --columns days --plot trace.svg")
public final class PlotTrace implements Operation<PlotTrace.Options> {
  public record Options(
      @Option(value = "A result of mcmc:sample, in the console or saved as JSON", positional = true)
          Optional<Fields> fit,
      @Option("A table of draws instead, which may have a column \"chain\"") Optional<Table> data,
      @Option(value = "The quantities; without this, the first six", commas = true)
          List<String> columns) {}

  @Override
  public Picture run(Options options, Run run) {
    Map<String, List<double[]>> chains =
        DrawsByChain.of(
            options
                .data()
                .or(() -> options.fit().map(PlotTrace::draws))
                .orElseThrow(
                    () ->
                        new InputException(
                            "Give a result of mcmc:sample, or --data with a table of draws.")));
    if (chains.isEmpty()) {
      throw new InputException(
          "There are no draws here. A saved result has them if it was written by --out FILE.json.");
    }
    for (String name : options.columns()) {
      if (!chains.containsKey(name)) {
        throw InputException.unknown("quantity", name, chains.keySet());
      }
    }
    chains
        .keySet()
        .removeIf(name -> !options.columns().isEmpty() && !options.columns().contains(name));
    return new Picture(
        chains.values().iterator().next().stream().mapToInt(chain -> chain.length).sum(),
        DrawsByChain.figure(chains));
  }

  private static Table draws(Fields result) {
    Tables tables = result.tables();
    return Stream.of("draws", "table")
        .filter(tables.names()::contains)
        .findFirst()
        .map(tables::get)
        .orElseGet(Table::of);
  }
}
