package org.aleator.model.frontend.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.aleator.api.InputException;
import org.aleator.api.data.Column;
import org.aleator.api.model.ModelData;
import org.aleator.api.result.Fields;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.frontend.lowering.CompileError;
import org.aleator.model.frontend.lowering.ShapedValue;
import org.aleator.model.frontend.syntax.Stmt;
import org.aleator.model.frontend.syntax.Type;
import org.jspecify.annotations.Nullable;

/** Reads a variable of the data block from nested lists. */
final class DataBlock {
  private final String name;
  private final Type.Slot whole;
  private final boolean fromTable;
  private final double[] numbers;
  private int filled;

  private DataBlock(String name, Type.Slot whole, boolean fromTable) {
    this.name = name;
    this.whole = whole;
    this.fromTable = fromTable;
    this.numbers = new double[ShapedValue.lengthOf(whole.shape())];
  }

  static ShapedValue read(Stmt.Declare variable, Type.Slot layout, ModelData data) {
    DataBlock reader = new DataBlock(variable.name(), layout, data.table().isPresent());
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
      reader.fill(given.get(name), layout, 0);
    }
    return new ShapedValue(layout.shape(), Node.constant(reader.numbers), layout.type());
  }

  private List<?> items(@Nullable Object value) {
    return value instanceof double[] array
        ? Arrays.stream(array).boxed().toList()
        : value instanceof List<?> list ? list : Collections.singletonList(value);
  }

  /** R writes an array of one element as a number, and may write a number as an array of one. */
  private void fill(@Nullable Object value, Type.Slot layout, int depth) {
    List<Integer> shape = layout.shape();
    List<Type.Slot> slots = layout.type().slots();
    if (!slots.isEmpty() && depth == layout.type().rank()) {
      // JSON has a tuple as an object with the keys 1, 2 and so on, and Java may have it as a
      // record.
      Map<String, @Nullable Object> given =
          value instanceof Fields fields ? fields.asMap() : Map.of();
      if (given.size() != slots.size()) {
        throw new CompileError(
            "In the data, "
                + name
                + " needs an object with the keys \"1\" to \""
                + slots.size()
                + "\" for each tuple.");
      }
      List<@Nullable Object> inOrder = new ArrayList<>(given.values());
      for (int k = 0; k < slots.size(); k++) {
        fill(
            given.containsKey("1") ? given.get(Integer.toString(k + 1)) : inOrder.get(k),
            slots.get(k),
            0);
      }
    } else if (depth == shape.size()) {
      put(number(value), layout.type());
    } else if (value instanceof double[] array
        && depth == shape.size() - 1
        && array.length == shape.get(depth)) {
      Arrays.stream(array).forEach(x -> put(x, layout.type()));
    } else if (items(value).size() == shape.get(depth)) {
      items(value).forEach(item -> fill(item, layout, depth + 1));
    } else {
      throw new CompileError(
          "In the data, "
              + name
              + " has "
              + items(value).size()
              + " elements"
              + (shape.size() > 1 ? " in dimension " + (depth + 1) : "")
              + ", and is declared as "
              + ShapedValue.declared(whole.type(), whole.shape())
              + ".");
    }
  }

  private void put(double x, Type type) {
    if ((type.base() == Type.Base.INT && x != (int) x) || (Double.isNaN(x) && fromTable)) {
      throw new CompileError(
          "In the data, "
              + ElementNames.name(name, whole, filled)
              + (Double.isNaN(x) ? " is missing." : " is " + x + ", and must be an integer."));
    }
    numbers[filled++] = x;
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
            + ElementNames.name(name, whole, filled)
            + " is "
            + (list ? "a list" : value == null ? "missing" : "\"" + value + "\"")
            + ", and must be a number.");
  }
}
