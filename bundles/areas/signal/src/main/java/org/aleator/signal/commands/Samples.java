package org.aleator.signal.commands;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Verdict;
import org.aleator.signal.images.GreyPng;

/** The options that give a signal. It is held as a matrix, and a series as one row. */
public record Samples(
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
    return seriesAsRow(x.or(() -> matrix).orElseGet(this::column).requireFinite());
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

  static Matrix seriesAsRow(Matrix a) {
    return a.columns() == 1 ? Matrix.wrap(1, a.rows(), a.values()) : a;
  }

  /** A series as a vector, and anything else as a matrix. */
  static Object shown(Matrix a) {
    return a.rows() == 1 ? a.values() : a;
  }

  /** Transforms each row and then, unless it is a series, each column. */
  static Matrix separably(Matrix a, UnaryOperator<double[]> transform) {
    Matrix across = eachRow(a, transform);
    return a.rows() == 1 ? across : eachRow(across.transpose(), transform).transpose();
  }

  private static Matrix eachRow(Matrix a, UnaryOperator<double[]> transform) {
    return Matrix.of(
        IntStream.range(0, a.rows())
            .mapToObj(i -> transform.apply(a.row(i)))
            .toArray(double[][]::new));
  }

  /** With zeros after each side, up to the length that the function gives it. */
  static Matrix padded(Matrix a, IntUnaryOperator length) {
    return Matrix.tabulate(
        length.applyAsInt(a.rows()),
        length.applyAsInt(a.columns()),
        (i, j) -> i < a.rows() && j < a.columns() ? a.get(i, j) : 0);
  }

  static Verdict finite(Matrix... parts) {
    for (Matrix part : parts) {
      for (double value : part.values()) {
        if (!Double.isFinite(value)) {
          return Verdict.failed("The transform overflows. Scale the signal down.");
        }
      }
    }
    return Verdict.OK;
  }
}
