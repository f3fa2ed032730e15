package org.aleator.data.commands;

import java.util.List;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.model.Scope;
import org.aleator.data.shaping.Assignment;
import org.aleator.data.shaping.RowFormulas;
import org.aleator.data.tables.JsonTable;
import org.osgi.service.component.annotations.Component;

/** Reads a table, and derives, filters and selects, in that order. */
@Component
@Command(
    name = "data:read",
    summary = "Read a table; derive columns, filter rows and select columns",
    example =
        "examples/data/patients.csv --derive 'weeks = days / 7' --filter 'age > 60' --columns age,weeks",
    parts = "table")
public final class Read implements Operation<Read.Options> {
  public record Options(
      @Option(value = "The table", positional = true) Table data,
      @Option("A column to add, as NAME = FORMULA") List<String> derive,
      @Option("A condition that a row must meet to be kept") List<String> filter,
      @Option(value = "The columns to keep", commas = true) List<String> columns,
      @Option("Constants, as a=1,b=2") Scope let) {}

  @Override
  public Table run(Options options, Run run) {
    Table table = options.data();
    for (String text : options.derive()) {
      Assignment column =
          Assignment.parse(text)
              .orElseThrow(
                  () ->
                      new InputException(
                          "--derive takes NAME = FORMULA, such as 'weeks = days / 7', not \""
                              + text
                              + "\"."));
      table = RowFormulas.derive(table, column, options.let(), run);
    }
    for (String condition : options.filter()) {
      table = RowFormulas.filter(table, condition, options.let(), run);
    }
    Table selected = table.select(options.columns());
    selected.columns().forEach(column -> column.fault().ifPresent(run::warn));
    return JsonTable.noteText(selected, run);
  }
}
