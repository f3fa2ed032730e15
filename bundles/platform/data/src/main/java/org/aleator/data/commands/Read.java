package org.aleator.data.commands;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.model.Scope;
import org.aleator.data.shaping.Assignment;
import org.aleator.data.shaping.Derivation;
import org.aleator.data.shaping.Sorting;
import org.aleator.data.tables.JsonTable;
import org.osgi.service.component.annotations.Component;

/**
 * Reads a table, and renames, derives, filters and selects, in that order. It sorts as soon as the
 * keys exist, so that a lag follows the sorted order.
 */
@Component
@Command(
    name = "data:read",
    summary = "Read a table; derive columns, filter and sort rows, and select columns",
    example =
        "examples/data/patients.csv --derive 'weeks = days / 7' --filter 'age > 60' --columns age,weeks",
    parts = "table")
public final class Read implements Operation<Read.Options> {
  public record Options(
      @Option(value = "The table", positional = true) Table data,
      @Option("A column to rename first, as NEW = OLD") List<String> rename,
      @Option("A column to add, as NAME = FORMULA") List<String> derive,
      @Option("A condition that a row must meet to be kept") List<String> filter,
      @Option(value = "The columns to sort by; -x sorts from the greatest down", commas = true)
          List<String> sort,
      @Option(
              value = "The columns within whose groups --derive and --filter work",
              commas = true,
              usedWith = {"derive", "filter"})
          List<String> by,
      @Option(value = "The columns to keep", commas = true) List<String> columns,
      @Option("Constants, as a=1,b=2") Scope let) {}

  @Override
  public Table run(Options options, Run run) {
    List<Assignment> columns = options.derive().stream().map(Read::assignment).toList();
    Derivation formulas = new Derivation(options.by(), options.let(), run);
    Table table = renamed(options.data(), options.rename());
    int sortAt = keysDerived(columns, options.sort(), table);
    for (Assignment column : columns.subList(0, sortAt)) {
      table = formulas.derive(table, column);
    }
    table = options.sort().isEmpty() ? table : Sorting.by(options.sort(), table);
    for (Assignment column : columns.subList(sortAt, columns.size())) {
      table = formulas.derive(table, column);
    }
    for (String condition : options.filter()) {
      table = formulas.filter(table, condition);
    }
    Table selected = table.select(options.columns());
    selected.columns().forEach(column -> column.fault().ifPresent(run::warn));
    return JsonTable.noteText(selected, run);
  }

  /** All at once, so that two columns can swap their names. */
  private static Table renamed(Table table, List<String> renamings) {
    Map<Column, String> names = new HashMap<>();
    for (String text : renamings) {
      Assignment renaming =
          Assignment.parse(text)
              .orElseThrow(
                  () -> new InputException("--rename takes NEW = OLD, not \"" + text + "\"."));
      if (names.put(table.column(renaming.formula().replace("`", "")), renaming.name()) != null) {
        throw new InputException(
            "--rename names " + renaming.formula() + " twice. To copy a column, use --derive.");
      }
    }
    return names.isEmpty()
        ? table
        : Table.of(
            table.columns().stream()
                .map(column -> column.named(names.getOrDefault(column, column.name())))
                .toList());
  }

  private static Assignment assignment(String text) {
    return Assignment.parse(text)
        .orElseThrow(
            () ->
                new InputException(
                    "--derive takes NAME = FORMULA, such as 'weeks = days / 7', not \""
                        + text
                        + "\"."));
  }

  /** How many columns must be derived before every key of the sort has its last values. */
  private static int keysDerived(List<Assignment> columns, List<String> keys, Table table) {
    return IntStream.rangeClosed(1, columns.size())
        .filter(
            count ->
                keys.stream()
                    .map(key -> Sorting.column(key, table))
                    .anyMatch(columns.get(count - 1).name()::equalsIgnoreCase))
        .max()
        .orElse(0);
  }
}
