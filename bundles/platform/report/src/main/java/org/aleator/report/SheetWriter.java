package org.aleator.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a table as a sheet. Only this class names fastexcel, which is thus loaded only for it. */
final class SheetWriter {
  private static final int MOST_ROWS = 1 << 20;
  private static final int MOST_COLUMNS = 1 << 14;
  private static final int LONGEST_TEXT = 32_767;

  /** 1 January 1970, as a spreadsheet counts days. */
  private static final int EPOCH = 25_569;

  /** 1 March 1900, before which spreadsheets differ on what a day's number means. */
  private static final int FIRST_DAY = 61;

  /** What XML cannot hold, and an underscore that would be read as the start of its escape. */
  private static final Pattern UNWRITABLE =
      Pattern.compile("[\\x00-\\x08\\x0b-\\x1f\\ufffe\\uffff]|_(?=x\\p{XDigit}{4}_)");

  private final Worksheet sheet;

  private SheetWriter(Worksheet sheet) {
    this.sheet = sheet;
  }

  static void write(Table table, boolean named, OutputStream out, Run run) throws IOException {
    List<Column> columns = table.columns();
    int top = named ? 1 : 0;
    if (table.rowCount() > MOST_ROWS - top || columns.size() > MOST_COLUMNS) {
      throw new InputException(
          "A sheet holds at most "
              + MOST_ROWS
              + " rows and "
              + MOST_COLUMNS
              + " columns, and the table has "
              + table.rowCount()
              + " and "
              + columns.size()
              + ". Write it as .csv.");
    }
    Workbook book = new Workbook(out, "Aleator", null);
    SheetWriter writer = new SheetWriter(book.newWorksheet("Sheet1"));
    for (int j = 0; j < columns.size(); j++) {
      writer.sheet.width(
          j,
          Math.min(
              60, Math.max(columns.get(j).isDate() ? 22 : 12, columns.get(j).name().length() + 2)));
      if (named) {
        writer.text(0, j, columns.get(j).name());
      }
    }
    for (int row = 0; row < table.rowCount(); row++) {
      run.checkpoint();
      writer.row(columns, row, row + top);
    }
    book.finish();
  }

  private void row(List<Column> columns, int row, int line) {
    boolean empty = true;
    for (int j = 0; j < columns.size(); j++) {
      Column column = columns.get(j);
      if (column.isMissing(row)) {
        continue;
      }
      empty = false;
      if (column.isNumeric()) {
        number(line, j, column, row);
      } else {
        text(line, j, String.valueOf(column.cell(row)));
      }
    }
    // A row with no cell at all would pass for a spacer, or vanish from the end.
    if (empty) {
      sheet.value(line, 0, "NA");
    }
  }

  /** What a cell's number cannot hold goes in as text: infinities, long integers, early dates. */
  private void number(int line, int place, Column column, int row) {
    double value = column.numbers()[row];
    boolean fits =
        column.isDate()
            ? value + EPOCH >= FIRST_DAY
            : Math.abs(value) < 1e15
                || !String.valueOf(column.cell(row)).matches("-?(\\d+|Infinity)");
    if (!fits) {
      sheet.value(line, place, String.valueOf(column.cell(row)));
    } else if (column.isDate()) {
      sheet.value(line, place, value + EPOCH);
      sheet
          .style(line, place)
          .format(value == Math.rint(value) ? "yyyy-mm-dd" : "yyyy-mm-dd hh:mm:ss")
          .set();
    } else {
      sheet.value(line, place, value);
    }
  }

  /** The format Text keeps a cell as it is even when someone edits it. */
  private void text(int line, int place, String text) {
    if (text.length() > LONGEST_TEXT) {
      throw new InputException(
          "A cell holds at most "
              + LONGEST_TEXT
              + " characters, and one in row "
              + line
              + " has "
              + text.length()
              + ". Write the table as .csv.");
    }
    sheet.value(
        line,
        place,
        UNWRITABLE
            .matcher(text)
            .replaceAll(
                found ->
                    "_x"
                        + HexFormat.of().withUpperCase().toHexDigits(found.group().charAt(0))
                        + "_"));
    sheet.style(line, place).format("@").set();
  }
}
