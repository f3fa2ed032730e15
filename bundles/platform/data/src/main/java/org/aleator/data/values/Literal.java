package org.aleator.data.values;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.SparseMatrix;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.result.Fields;
import org.aleator.data.tables.Numbers;

/** Numbers, vectors and matrices as options write them, or the files that they name. */
final class Literal {
  private Literal() {}

  /** A {@code Double}, a {@code double[]} or a {@link Matrix}. */
  static Object read(Object given, Run run) {
    Object value = readSparse(given, run);
    return value instanceof LinearMap map ? map.dense() : value;
  }

  /** The same, or a {@link LinearMap} that is not dense. */
  static Object readSparse(Object given, Run run) {
    if (given instanceof Number number) {
      return number.doubleValue();
    } else if (given instanceof double[] || given instanceof LinearMap) {
      return given;
    } else if (given instanceof double[][] rows) {
      return Matrix.of(rows);
    } else if (given instanceof Table table) {
      return NumberFile.ofTable(table);
    } else if (given instanceof Fields fields) {
      return fields.asMap().containsKey("entry") ? sparse(fields) : fields.numbers();
    } else if (given instanceof List<?> items) {
      return stack(
          items.stream()
              .map(item -> read(String.valueOf(item).equals("null") ? "NA" : item, run))
              .toList(),
          given);
    }
    return parse(given.toString().strip(), run);
  }

  private static Object parse(String text, Run run) {
    double number = Numbers.parse(text);
    if (!Double.isNaN(number)) {
      return number;
    }
    if (text.startsWith("[[[")) {
      throw new InputException("Brackets nest at most two deep, as in [[1,2],[3,4]].");
    }
    if (text.startsWith("[")) {
      if (!text.endsWith("]")) {
        throw new InputException(
            "The [ of " + text + " is never closed. In a shell, put the whole value in quotes.");
      }
      return stack(
          split(text.substring(1, text.length() - 1)).stream()
              .map(item -> item.startsWith("[") ? parse(item, run) : number(item, run))
              .toList(),
          text);
    }
    if (text.equals("-") || text.matches(".*\\.[A-Za-z][A-Za-z0-9]*") || new File(text).isFile()) {
      return file(text, run);
    }
    return split(text).size() > 1 ? parse("[" + text + "]", run) : number(text, run);
  }

  /** A number, which may be written as a formula such as 1/3. */
  static double number(String text, Run run) {
    double number = Numbers.parse(text);
    if (!Double.isNaN(number)) {
      return number;
    }
    try {
      double[] value = run.use(Language.class).formula(text, Scope.empty(), run).evaluate();
      if (value.length == 1 && !Double.isNaN(value[0])) {
        return value[0];
      }
    } catch (InputException e) {
      throw new InputException("\"" + text + "\" is not a finite number.", e);
    }
    throw new InputException("\"" + text + "\" is not a number.");
  }

  private static Object stack(List<?> items, Object given) {
    if (items.stream().allMatch(Double.class::isInstance)) {
      return items.stream().mapToDouble(Double.class::cast).toArray();
    }
    if (items.stream().allMatch(double[].class::isInstance)) {
      return Matrix.of(items.stream().map(double[].class::cast).toArray(double[][]::new));
    }
    throw new InputException(
        "Write a vector as [1,2] and a matrix as [[1,2],[3,4]], not " + given + ".");
  }

  /** The parts between the commas that are outside any brackets. */
  static List<String> split(String text) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i <= text.length() && !text.isBlank(); i++) {
      char c = i < text.length() ? text.charAt(i) : ',';
      depth += c == '[' || c == '(' ? 1 : c == ']' || c == ')' ? -1 : 0;
      if (depth > 100) {
        throw new InputException("The brackets are nested too deeply.");
      }
      if (c == ',' && (depth == 0 || i == text.length())) {
        parts.add(text.substring(start, i).strip());
        start = i + 1;
      }
    }
    return parts;
  }

  private static Object file(String name, Run run) {
    LinearMap matrix = NumberFile.read(name, run);
    return matrix.columns() == 1 ? matrix.dense().values() : matrix;
  }

  /** A sparse matrix as a result shows it. */
  private static SparseMatrix sparse(Fields fields) {
    return SparseMatrix.of(
        (int) fields.number("rows"),
        (int) fields.number("columns"),
        positions(fields.numbers("row")),
        positions(fields.numbers("column")),
        fields.numbers("entry"));
  }

  private static int[] positions(double[] fromOne) {
    return Arrays.stream(fromOne).mapToInt(position -> (int) position - 1).toArray();
  }
}
