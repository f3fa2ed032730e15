package org.aleator.data.values;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.Matrix;
import org.aleator.data.tables.TableConverter;
import org.aleator.data.tables.Unpacking;

/** A matrix in a file: Matrix Market, or any table of numbers, with or without a header. */
final class NumberFile {
  private NumberFile() {}

  static LinearMap read(String file, Run run) {
    try (InputStream raw = run.open(file)) {
      BufferedInputStream in = Unpacking.of(file, raw);
      if (new String(Unpacking.peek(in, 64), UTF_8)
          .toLowerCase(Locale.ROOT)
          .contains(MatrixMarket.BANNER)) {
        Lines lines = new Lines(in, file, run);
        return MatrixMarket.read(Objects.requireNonNull(lines.nextFilled("#")), lines);
      }
      // A matrix usually has no header, so that needs no warning, unless its first row looks like
      // the one that pandas writes.
      List<String> warnings = new ArrayList<>();
      Matrix matrix =
          ofTable(run.nested(own -> new TableConverter().read(file, in, own), warnings::add));
      boolean counting =
          matrix.columns() > 2
              && IntStream.range(0, matrix.columns()).allMatch(j -> matrix.get(0, j) == j);
      warnings.stream()
          .map(
              warning ->
                  !warning.contains("no header")
                      ? warning
                      : counting
                          ? "The first line, 0 1 2 ..., is taken as a row of the matrix. If it is a header, remove it."
                          : "")
          .filter(warning -> !warning.isEmpty())
          .forEach(run::warn);
      return matrix;
    } catch (IOException e) {
      throw new InputException("Cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  static Matrix ofTable(Table table) {
    List<double[]> columns = table.columns().stream().map(Column::numbers).toList();
    return Matrix.tabulate(
        table.rowCount(),
        columns.size(),
        (i, j) -> {
          if (Double.isNaN(columns.get(j)[i])) {
            throw new InputException(
                "Row "
                    + (i + 1)
                    + " of the column \""
                    + table.names().get(j)
                    + "\" is missing, and every value must be a finite number.");
          }
          return columns.get(j)[i];
        });
  }
}
