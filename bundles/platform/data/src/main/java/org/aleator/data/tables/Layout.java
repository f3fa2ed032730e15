package org.aleator.data.tables;

import java.util.ArrayList;
import java.util.List;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;

/**
 * How a file holds its table: all that was settled from its evidence and the options. Reading
 * follows it, and decides nothing more.
 *
 * @param source the container, the character set, the delimiter and the sheet
 * @param header where the table begins
 * @param extent which rows are the table's
 * @param columns the columns that are read, and how
 * @param dropped the columns that are left out
 * @param warnings the choices that change or leave out what the file says
 */
record Layout(
    List<Setting> source,
    Header header,
    Extent extent,
    List<ColumnFormat> columns,
    List<Setting> dropped,
    List<String> warnings) {

  /** The table, from the cells within the extent. */
  Table read(RawTable cells, Run run) {
    Column[] read = new Column[columns.size()];
    run.parallel(
        read.length,
        j -> read[j] = columns.get(j).read(cells.columns().get(columns.get(j).position())));
    return Table.of(read);
  }

  /** Each part, as a person would check it. */
  List<Setting> settings() {
    List<Setting> all = new ArrayList<>(source);
    if (!header.above().isEmpty()) {
      all.add(
          new Setting(
              "titles",
              "left out: " + Wording.lines(header.above().stream().map(Row::line).toList()),
              "--skip"));
    }
    all.add(
        new Setting(
            "header", header.line() == 0 ? "none" : "line " + header.line(), "--header, --skip"));
    if (header.line() > 0 && header.firstLine() > header.line() + 1) {
      all.add(new Setting("units", "left out: line " + (header.line() + 1), "--na, --text"));
    }
    all.add(
        new Setting(
            "rows",
            Integer.toString(extent.end() - extent.spacers().cardinality()),
            "--rows, --first-table"));
    all.addAll(extent.settings());
    long commas = columns.stream().filter(column -> column.decimal() == ',').count();
    all.add(new Setting("decimal mark", commas == 0 ? "point" : "comma", "--decimal"));
    all.addAll(dropped);
    columns.forEach(column -> all.add(column.setting()));
    return all;
  }
}
