package org.aleator.model.frontend.program;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.aleator.api.InputException;
import org.aleator.api.data.Column;
import org.aleator.api.model.ModelData;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.frontend.lowering.CompileError;
import org.aleator.model.frontend.lowering.ShapedValue;
import org.aleator.model.frontend.syntax.Stmt;
import org.aleator.model.frontend.syntax.Type;
import org.jspecify.annotations.Nullable;

/** Reads a variable of the data block from nested lists. */
final class DataBlock {
  private final Stmt.Declare variable;
  private final List<Integer> shape;
  private final double[] numbers;
  private int filled;

  private DataBlock(Stmt.Declare variable, List<Integer> shape) {
    this.variable = variable;
    this.shape = shape;
    this.numbers = new double[ShapedValue.lengthOf(shape)];
  }

  static ShapedValue read(Stmt.Declare variable, List<Integer> shape, ModelData data) {
    DataBlock reader = new DataBlock(variable, shape);
    Map<String, @Nullable Object> given = data.values().asMap();
    String name = variable.name();
    if (!given.containsKey(name) && reader.numbers.length > 0) {
      data.table().flatMap(table -> table.find(name)).ifPresent(Column::numbers);
      String hint = InputException.hint(name, given.keySet());
      throw new CompileError(
          "The data have no \""
              + name
              + "\"."
              + (given.isEmpty()
                  ? " Give them with --data."
                  : hint.replace("Choose from", "They have")));
    } else if (reader.numbers.length > 0
        || !reader.items(given.getOrDefault(name, List.of())).isEmpty()) {
      reader.fill(given.get(name), 0);
    }
    for (int i = 0; i < reader.numbers.length; i++) {
      double x = reader.numbers[i];
      if ((variable.type().base() == Type.Base.INT && x != (int) x)
          || (Double.isNaN(x) && data.table().isPresent())) {
        throw new CompileError(
            "In the data, "
                + ElementNames.name(name, shape, i)
                + (Double.isNaN(x) ? " is missing." : " is " + x + ", and must be an integer."));
      }
    }
    return new ShapedValue(shape, Node.constant(reader.numbers), variable.type());
  }

  private List<?> items(@Nullable Object value) {
    return value instanceof double[] array
        ? Arrays.stream(array).boxed().toList()
        : value instanceof List<?> list ? list : Collections.singletonList(value);
  }

  /** R writes an array of one element as a number, and may write a number as an array of one. */
  private void fill(@Nullable Object value, int depth) {
    if (depth == shape.size()) {
      numbers[filled] = number(value);
      filled++;
    } else if (value instanceof double[] array
        && depth == shape.size() - 1
        && array.length == shape.get(depth)) {
      System.arraycopy(array, 0, numbers, filled, array.length);
      filled += array.length;
    } else if (items(value).size() == shape.get(depth)) {
      items(value).forEach(item -> fill(item, depth + 1));
    } else {
      throw new CompileError(
          "In the data, "
              + variable.name()
              + " has "
              + items(value).size()
              + " elements"
              + (shape.size() > 1 ? " in dimension " + (depth + 1) : "")
              + ", and is declared as "
              + ShapedValue.declared(variable.type(), shape)
              + ".");
    }
  }

  private double number(@Nullable Object value) {
    if (value instanceof Number number) {
      return number.doubleValue();
    } else if (value instanceof Boolean truth) {
      return truth ? 1 : 0;
    } else if (value instanceof String text && text.matches("(?i)[+-]?(inf|infinity|nan)")) {
      return text.toLowerCase(Locale.ROOT).endsWith("nan")
          ? Double.NaN
          : text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    boolean list = value instanceof List<?> || value instanceof double[];
    if (list && items(value).size() == 1) {
      return number(items(value).get(0));
    }
    throw new CompileError(
        "In the data, "
            + ElementNames.name(variable.name(), shape, filled)
            + " is "
            + (list ? "a list" : value == null ? "missing" : "\"" + value + "\"")
            + ", and must be a number.");
  }
}
