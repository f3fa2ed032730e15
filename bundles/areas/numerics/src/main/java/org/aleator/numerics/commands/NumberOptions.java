package org.aleator.numerics.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;

/** The options that give numbers: columns of a table, or a vector. */
public record NumberOptions(
    @Option("The table") Optional<Table> data,
    @Option(value = "Its columns; all the numeric ones unless given", commas = true)
        List<String> columns,
    @Option("The numbers, in place of a table") Optional<double[]> x) {
  /** The chosen columns, or x and any y. Missing cells are still there. */
  Table table(Optional<double[]> y) {
    if (data.isPresent() == x.isPresent()
        || (data.isPresent() && y.isPresent())
        || (x.isPresent() && !columns.isEmpty())) {
      throw new InputException(
          "Give either --data with --columns, or the numbers themselves as --x.");
    }
    List<Column> chosen = new ArrayList<>();
    x.ifPresent(values -> chosen.add(Column.of("x", values)));
    y.ifPresent(values -> chosen.add(Column.of("y", values)));
    data.ifPresent(
        table ->
            table.select(columns).columns().stream()
                .filter(
                    column ->
                        !columns.isEmpty() || column.isNumeric() || column.fault().isPresent())
                .forEach(chosen::add));
    if (chosen.isEmpty()) {
      throw new InputException("The table has no column of numbers.");
    }
    for (Column column : chosen) {
      if (Arrays.stream(column.numbers()).anyMatch(Double::isInfinite)) {
        throw new InputException(
            "\"" + column.name() + "\" has an infinite value, and every value must be finite.");
      }
    }
    return Table.of(chosen);
  }

  /** The same, as the arrays of the complete rows. */
  List<double[]> complete(Optional<double[]> y, Run run) {
    Table table = table(y);
    return table.complete(table.names(), run).columns().stream().map(Column::numbers).toList();
  }
}
