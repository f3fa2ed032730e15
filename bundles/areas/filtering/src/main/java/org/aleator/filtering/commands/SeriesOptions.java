package org.aleator.filtering.commands;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.filtering.Series;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.api.linalg.Matrix;
import org.aleator.filtering.reports.ObservedSeries;

/** The options that give a series. */
public record SeriesOptions(
    @Option("The table, with a row for each time step") Table data,
    @Option(
            value = "The observed columns in order, if they are not named as in --observe",
            commas = true)
        List<String> columns) {
  static final String TIME =
      "The column of times for the figure; without this, one of dates or named as a time";

  Series series(StateSpaceModel model) {
    return new Series(
        observations(model.observed()), inputs(data, model.inputs(), data.rowCount()));
  }

  /** The series without the inputs that are parameters. */
  Series series(StateSpaceModel model, List<String> parameters) {
    for (String name : parameters) {
      if (!model.inputs().contains(name)) {
        throw new InputException(
            "--start names "
                + name
                + ", which the model does not leave open."
                + InputException.hint(name, model.inputs()));
      }
    }
    List<String> others =
        model.inputs().stream().filter(name -> !parameters.contains(name)).toList();
    return new Series(observations(model.observed()), inputs(data, others, data.rowCount()));
  }

  /** The one column of symbols. */
  double[] symbols() {
    Table table = data.select(columns);
    if (table.names().size() != 1) {
      throw new InputException(
          "--emission explains one column. Pick it with --columns, from: "
              + String.join(", ", table.names())
              + ".");
    }
    return table.columns().get(0).numbers();
  }

  /** The observed columns, along the times that a figure shows. */
  ObservedSeries timed(StateSpaceModel model, Optional<String> time) {
    return ObservedSeries.of(data, time, observedColumns(model.observed()));
  }

  private Matrix observations(List<String> names) {
    return matrix(observedColumns(names).stream().map(Column::numbers).toList(), data.rowCount());
  }

  private List<Column> observedColumns(List<String> names) {
    if (!columns.isEmpty() && columns.size() != names.size()) {
      throw new InputException(
          "--observe draws "
              + names
              + ", and --columns names "
              + columns
              + ". They must be as many.");
    }
    return (columns.isEmpty() ? names.stream().map(this::spelling) : columns.stream())
        .map(data::column)
        .toList();
  }

  /** The column of y[1] may also be y1, y_1 or y.1, or y if there is no other. */
  private String spelling(String name) {
    return Stream.of("[$1]", "$1", "_$1", ".$1")
        .map(index -> name.replaceFirst("\\[(\\d+)]", index))
        .filter(spelt -> data.find(spelt).isPresent())
        .findFirst()
        .orElse(name.replace("[1]", ""));
  }

  static Matrix inputs(Table table, List<String> names, int rows) {
    for (String name : names) {
      if (table.find(name).isEmpty()) {
        throw new InputException(
            "The name \""
                + name
                + "\" is not a state, a column or a constant. Give it a value with --let."
                + InputException.hint(name, table.names()));
      }
      if (table.rowCount() < rows) {
        throw new InputException(
            "The input "
                + name
                + " has "
                + table.rowCount()
                + " rows, and "
                + rows
                + " are needed.");
      }
    }
    return matrix(names.stream().map(name -> table.column(name).numbers()).toList(), rows);
  }

  private static Matrix matrix(List<double[]> columns, int rows) {
    return Matrix.tabulate(rows, columns.size(), (i, j) -> columns.get(j)[i]);
  }
}
