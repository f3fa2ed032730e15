package org.aleator.data.values;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.Converter;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.Matrix;
import org.aleator.data.tables.Numbers;

/**
 * A matrix in a file: Matrix Market, a table of any format, or rows of numbers with or without a
 * header.
 */
final class NumberFile {
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern MISSING = Pattern.compile("(?i)[+-]?nan|na|n/a|null");

  private NumberFile() {}

  static LinearMap read(String file, Run run) {
    if (file.toLowerCase(Locale.ROOT).matches(".*\\.(xlsx|json)")) {
      return ofTable((Table) run.use(Converter.class, "table").convert(file, run), true);
    }
    try (InputStream raw = run.open(file);
        InputStream in = file.endsWith(".gz") ? new java.util.zip.GZIPInputStream(raw) : raw) {
      Lines lines = new Lines(in, file, run);
      String first = lines.nextFilled("#");
      if (first == null) {
        throw new InputException(file + " is empty.");
      }
      return first.toLowerCase(Locale.ROOT).startsWith(MatrixMarket.BANNER)
          ? MatrixMarket.read(first, lines)
          : rows(first, lines, run);
    } catch (IOException e) {
      throw new InputException("Cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  /**
   * The first line is a header if it has a word and no number, or if its corner is empty, as R and
   * pandas write one above row names.
   */
  private static Matrix rows(String first, Lines lines, Run run) throws IOException {
    List<String> top = cells(first);
    boolean corner = top.size() > 1 && top.get(0).isEmpty();
    boolean header =
        corner
            || (top.stream().allMatch(cell -> Double.isNaN(Numbers.parse(cell)))
                && !top.stream().allMatch(MISSING.asMatchPredicate()));
    String line = header ? lines.nextFilled("#") : first;
    if (line == null) {
      throw lines.error("there is a header but no rows.");
    }
    int width = cells(line).size();
    boolean named = corner || (header && width == top.size() + 1 && line.startsWith("\""));
    if (header && !named && width > top.size()) {
      throw lines.error("there are " + width + " cells, and the header has " + top.size() + ".");
    }
    if (corner) {
      run.warn("The file's first cell is empty, so its first row and column are taken as names.");
    } else if (!header
        && width > 2
        && IntStream.range(0, width).allMatch(j -> top.get(j).equals(Integer.toString(j)))) {
      run.warn(
          "The first line, 0 1 2 ..., is taken as a row of the matrix. If it is a header, remove it.");
    }
    DoubleStream.Builder values = DoubleStream.builder();
    int rows = 0;
    for (boolean gap = false; line != null; line = lines.next()) {
      if (line.isBlank() || line.stripLeading().startsWith("#")) {
        gap |= line.isBlank() && width == 1;
        continue;
      }
      List<String> cells = cells(line);
      if (gap || cells.size() != width) {
        throw lines.error(
            gap
                ? "a value is missing before this line, and every value must be a finite number."
                : "there are " + cells.size() + " cells, and the first row has " + width + ".");
      }
      cells.subList(named ? 1 : 0, width).forEach(cell -> values.add(lines.number(cell)));
      rows++;
    }
    return Matrix.wrap(rows, named ? width - 1 : width, values.build().toArray());
  }

  /**
   * Semicolons part the cells if there are any, and then a comma is a decimal point; else commas,
   * tabs or spaces do.
   */
  private static List<String> cells(String line) {
    String[] cells =
        line.contains(";")
            ? line.replace(',', '.').split(";", -1)
            : line.contains(",")
                ? line.split(",", -1)
                : line.startsWith("\t") ? line.split("\t", -1) : SPACES.split(line.strip(), -1);
    return Arrays.stream(cells).map(cell -> cell.replace("\"", "").strip()).toList();
  }

  /**
   * The table's numbers. If it was read from a file and its names are all numbers, they are its
   * first row.
   */
  static Matrix ofTable(Table table, boolean fromFile) {
    double[] names = table.names().stream().mapToDouble(Numbers::parse).toArray();
    int extra = fromFile && Arrays.stream(names).noneMatch(Double::isNaN) ? 1 : 0;
    List<Column> columns = table.columns();
    return Matrix.tabulate(
        table.rowCount() + extra,
        columns.size(),
        (i, j) -> {
          double value = i < extra ? names[j] : columns.get(j).numbers()[i - extra];
          if (Double.isNaN(value)) {
            throw new InputException(
                "Row "
                    + (i + 1)
                    + " of the column \""
                    + columns.get(j).name()
                    + "\" is missing, and every value must be a finite number.");
          }
          return value;
        });
  }
}
