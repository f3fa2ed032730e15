package org.aleator.data.values;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.SparseMatrix;
import org.aleator.data.tables.Numbers;

/**
 * The Matrix Market exchange format: real, integer or pattern entries, as an array or by
 * coordinates, general, symmetric or skew-symmetric.
 */
final class MatrixMarket {
  static final String BANNER = "%%matrixmarket";

  private static final Pattern HEADER =
      Pattern.compile(
          BANNER
              + "\\s+matrix\\s+(array|coordinate)\\s+(real|double|integer|pattern)\\s+(general|symmetric|skew-symmetric)\\s*");

  private final Lines lines;

  /** The factor with which an entry also stands across the diagonal. */
  private final int mirror;

  private MatrixMarket(Lines lines, int mirror) {
    this.lines = lines;
    this.mirror = mirror;
  }

  /** An array gives a dense matrix, and coordinates a sparse one. */
  static LinearMap read(String banner, Lines lines) throws IOException {
    Matcher header = HEADER.matcher(banner.toLowerCase(Locale.ROOT));
    if (!header.matches()) {
      throw lines.error(
          "only real, integer and pattern matrices can be read, with a first line such as %%MatrixMarket matrix coordinate real general.");
    }
    MatrixMarket file =
        new MatrixMarket(
            lines,
            header.group(3).equals("general") ? 0 : header.group(3).equals("symmetric") ? 1 : -1);
    boolean sparse = header.group(1).equals("coordinate");
    String[] size = file.words(sparse ? 3 : 2);
    int most = (int) Math.min(Integer.MAX_VALUE - 9, Runtime.getRuntime().maxMemory() / 16);
    int rows = file.whole(size[0], 1, most, "number of rows");
    int columns = file.whole(size[1], 1, most, "number of columns");
    if (file.mirror != 0 && rows != columns) {
      throw lines.error(
          "a symmetric matrix must be square, and this is " + rows + " x " + columns + ".");
    }
    LinearMap matrix =
        sparse
            ? file.coordinates(
                rows,
                columns,
                file.whole(size[2], 0, most, "number of entries"),
                header.group(2).equals("pattern"))
            : file.array(rows, columns);
    if (lines.nextFilled("%") != null) {
      throw lines.error("there are more entries than the size line declares.");
    }
    return matrix;
  }

  private Matrix array(int rows, int columns) throws IOException {
    double[] values = new double[Matrix.size(rows, columns)];
    for (int j = 0; j < columns; j++) {
      for (int i = mirror == 0 ? 0 : mirror == 1 ? j : j + 1; i < rows; i++) {
        values[i * columns + j] = lines.number(words(1)[0]);
        if (mirror != 0) {
          values[j * columns + i] = mirror * values[i * columns + j];
        }
      }
    }
    return Matrix.wrap(rows, columns, values);
  }

  private SparseMatrix coordinates(int rows, int columns, int count, boolean pattern)
      throws IOException {
    IntStream.Builder row = IntStream.builder();
    IntStream.Builder column = IntStream.builder();
    DoubleStream.Builder value = DoubleStream.builder();
    int side = 0;
    for (int k = 0; k < count; k++) {
      String[] words = words(pattern ? 2 : 3);
      int i = whole(words[0], 1, rows, "row") - 1;
      int j = whole(words[1], 1, columns, "column") - 1;
      double entry = pattern ? 1 : lines.number(words[2]);
      row.add(i);
      column.add(j);
      value.add(entry);
      if (mirror != 0 && i != j) {
        if (side == Integer.signum(j - i)) {
          throw lines.error(
              "a symmetric file holds one triangle, and this has entries in both. Declare it general.");
        }
        side = Integer.signum(i - j);
        row.add(j);
        column.add(i);
        value.add(mirror * entry);
      }
    }
    return SparseMatrix.of(
        rows, columns, row.build().toArray(), column.build().toArray(), value.build().toArray());
  }

  private String[] words(int count) throws IOException {
    String line = lines.nextFilled("%");
    if (line == null) {
      throw lines.error("the file ends before all of its entries.");
    }
    StringTokenizer tokens = new StringTokenizer(line);
    if (tokens.countTokens() != count) {
      throw lines.error(count + " numbers are needed, and there are " + tokens.countTokens() + ".");
    }
    String[] words = new String[count];
    Arrays.setAll(words, i -> tokens.nextToken());
    return words;
  }

  private int whole(String word, int least, int most, String what) {
    double value = Numbers.parse(word);
    if (!(value >= least && value <= most && value == Math.rint(value))) {
      throw lines.error(
          "the "
              + what
              + " must be a whole number from "
              + least
              + " to "
              + most
              + ", not "
              + word
              + ".");
    }
    return (int) value;
  }
}
