package org.aleator.data.tables;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.aleator.api.data.Column;
import org.jspecify.annotations.Nullable;

/**
 * How one column's cells are to be read.
 *
 * @param position its place in the file, from 0
 * @param name its name in the table
 * @param type what it holds
 * @param decimal the decimal mark of its numbers
 * @param order the order of day and month in its dates
 * @param labels how its cells become text
 * @param fault why a {@link Content#MIXED} column cannot be used
 * @param remark what else the user may want to know, for the layout
 */
record ColumnFormat(
    int position,
    String name,
    Content type,
    char decimal,
    Dates.Order order,
    Labels labels,
    String fault,
    String remark) {

  /** What a column holds. */
  enum Content {
    NUMBER,
    /** Numbers, some with more digits than a double holds, which keep them all when written. */
    LONG_INTEGER,
    DATE,
    TEXT,
    /** Cells that have no one reading. A command that uses them is refused. */
    MIXED
  }

  Column read(RawColumn raw) {
    return switch (type) {
      case NUMBER -> Column.of(name, values(raw, cell -> cell.number(decimal)));
      case LONG_INTEGER -> Column.ofValues(name, exactValues(raw));
      case DATE -> Column.ofDates(name, values(raw, cell -> Dates.parse(cell.text(), order)));
      case TEXT -> Column.ofText(name, text(raw));
      case MIXED -> Column.spoiled(name, text(raw), fault);
    };
  }

  /** The raw column's own array, with the written cells filled in. */
  private double[] values(RawColumn raw, ToDoubleFunction<Cell> reading) {
    double[] values = raw.numbers();
    Map<Cell, Double> known = new HashMap<>();
    Function<Cell, Double> read =
        cell -> labels.na().contains(cell.text()) ? Double.NaN : reading.applyAsDouble(cell);
    for (int row = 0; row < raw.cells().length; row++) {
      Cell cell = raw.cells()[row];
      if (cell != null) {
        values[row] = known.computeIfAbsent(cell, read);
      }
    }
    return values;
  }

  private List<@Nullable Number> exactValues(RawColumn raw) {
    double[] values = values(raw, cell -> cell.number(decimal));
    List<@Nullable Number> exact = new ArrayList<>();
    for (int row = 0; row < values.length; row++) {
      Cell cell = raw.written(row);
      boolean digits = cell != null && !Double.isNaN(values[row]) && isLongInteger(cell);
      exact.add(digits ? new BigInteger(raw.cell(row).text()) : (Number) values[row]);
    }
    return exact;
  }

  static boolean isLongInteger(Cell cell) {
    return cell.text().length() > 15 && cell.text().matches("[+-]?\\d{16,300}");
  }

  private @Nullable String[] text(RawColumn raw) {
    @Nullable String[] text = new String[raw.numbers().length];
    for (int row = 0; row < text.length; row++) {
      text[row] = labels.of(raw.cell(row));
    }
    return text;
  }

  /** Its line in the layout. */
  Setting setting() {
    String value =
        switch (type) {
          case NUMBER, LONG_INTEGER -> decimal == ',' ? "number, with a decimal comma" : "number";
          case DATE -> "date";
          case TEXT -> "text";
          case MIXED -> "mixed";
        };
    String option =
        switch (type) {
          case NUMBER, LONG_INTEGER -> "--text, --decimal, --na";
          case DATE -> "--text, --dates, --na";
          case TEXT -> "--numbers, --na";
          case MIXED -> "--text, --decimal, --dates, --na";
        };
    return new Setting("column " + name, remark.isEmpty() ? value : value + "; " + remark, option);
  }
}
