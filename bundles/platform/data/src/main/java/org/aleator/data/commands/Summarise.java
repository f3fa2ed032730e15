package org.aleator.data.commands;

import java.util.List;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.data.shaping.TableSummary;
import org.aleator.data.tables.SettledTables;
import org.osgi.service.component.annotations.Component;

/** Summarises each column of a table. */
@Component
@Command(
    name = "data:summary",
    summary = "Count and summarise each column of a table, and show how its file was read",
    example = "examples/data/patients.csv",
    parts = {"columns", "numbers", "dates", "text", "layout"})
public final class Summarise implements Operation<Summarise.Options> {
  public record Options(
      @Option(value = "The table", positional = true) Table data,
      @Option(value = "Only these columns", commas = true) List<String> columns) {}

  @Override
  public TableSummary run(Options options, Run run) {
    return TableSummary.of(
        options.data().select(options.columns()), SettledTables.layoutOf(options.data()), run);
  }
}
