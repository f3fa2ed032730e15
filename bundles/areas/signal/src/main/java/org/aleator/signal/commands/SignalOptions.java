package org.aleator.signal.commands;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.aleator.signal.images.GreyPng;
import org.aleator.signal.planes.Signals;

/** The options that give a signal. It is held as a matrix, and a series as one row. */
public record SignalOptions(
    @Option("A series; or a matrix, for two dimensions") Optional<Matrix> x,
    @Option("A matrix, for two dimensions") Optional<Matrix> matrix,
    @Option("A table with the series") Optional<Table> data,
    @Option(value = "Its column", commas = true) List<String> columns,
    @Option("A grey PNG file") Optional<String> image) {
  Matrix read(Run run) {
    if (Stream.of(x, matrix, data, image).filter(Optional::isPresent).count() != 1
        || (data.isEmpty() && !columns.isEmpty())) {
      throw new InputException(
          "Give the signal in one way: as --x, --matrix, --image, or --data with --columns.");
    }
    if (image.isPresent()) {
      return GreyPng.read(image.get(), run);
    }
    return Signals.seriesAsRow(x.or(() -> matrix).orElseGet(this::column).requireFinite());
  }

  private Matrix column() {
    Table table = data.orElseThrow().select(columns);
    if (table.names().size() != 1) {
      throw new InputException(
          "Name one column with --columns, from: " + String.join(", ", table.names()) + ".");
    }
    double[] values = table.columns().get(0).numbers();
    for (int i = 0; i < values.length; i++) {
      if (Double.isNaN(values[i])) {
        throw new InputException(
            "Row "
                + (i + 1)
                + " is missing. A transform needs a finite value at every step: fill the gap first.");
      }
    }
    return Matrix.ofColumn(values);
  }
}
