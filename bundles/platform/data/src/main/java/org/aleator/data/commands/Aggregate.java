package org.aleator.data.commands;

import java.util.List;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.model.Scope;
import org.aleator.data.shaping.Assignment;
import org.aleator.data.shaping.GroupSummaries;
import org.aleator.data.shaping.GroupedTable;
import org.aleator.data.tables.JsonTable;
import org.osgi.service.component.annotations.Component;

/** Computes statistics for each group of a table's rows. */
@Component
@Command(
    name = "data:aggregate",
    summary = "Count the rows of each group, and compute statistics of them",
    example = "examples/data/patients.csv --by treatment --stat 'stay = mean(days)'",
    parts = {"table", "cross"})
public final class Aggregate implements Operation<Aggregate.Options> {
  public record Options(
      @Option(value = "The table", positional = true) Table data,
      @Option(
              value = "The columns whose values make a group; without this, all rows are one",
              commas = true)
          List<String> by,
      @Option("A statistic of each group, as NAME = FORMULA") List<String> stat,
      @Option("Constants, as a=1,b=2") Scope let) {}

  @Override
  public GroupedTable run(Options options, Run run) {
    List<Assignment> statistics =
        options.stat().stream()
            .map(text -> Assignment.parse(text).orElse(new Assignment(text.strip(), text)))
            .toList();
    Table groups = GroupSummaries.of(options.data(), options.by(), statistics, options.let(), run);
    return new GroupedTable(
        JsonTable.noteText(groups, run), groups.names().size() - statistics.size() - 1);
  }
}
