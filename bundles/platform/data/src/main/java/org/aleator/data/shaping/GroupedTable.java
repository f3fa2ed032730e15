package org.aleator.data.shaping;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;

/**
 * A row for each group. With two keys it also has a cross-table of its last column, which is what
 * is printed if that column is the count.
 *
 * @param keys how many of its first columns are keys
 */
public record GroupedTable(@Inline Table subject, @Unlisted int keys)
    implements Presentation<Table>, Tabulated {
  /** As many columns as text prints beside the labels. */
  private static final int MOST_PRINTED = 39;

  private static final long MOST_CELLS = 10_000_000;

  @Override
  public Tables tables() {
    if (keys != 2 || subject.rowCount() == 0) {
      return subject.tables();
    }
    Groups down = Groups.of(subject, subject.names().subList(0, 1));
    Groups across = Groups.of(subject, subject.names().subList(1, 2));
    if ((long) down.count() * across.count() > MOST_CELLS) {
      return subject.tables();
    }
    return subject.names().size() == 3 && across.count() <= MOST_PRINTED
        ? subject.tables().detail("table", () -> subject).shown("cross", cross(down, across))
        : subject.tables().detail("cross", () -> cross(down, across));
  }

  /** A pair of keys that no row has counts 0, and has no statistic. */
  private Table cross(Groups down, Groups across) {
    List<Column> columns = subject.columns();
    double[][] cells = new double[across.count()][down.count()];
    Arrays.stream(cells)
        .forEach(column -> Arrays.fill(column, columns.size() == 3 ? 0 : Double.NaN));
    double[] values = columns.get(columns.size() - 1).numbers();
    for (int row = 0; row < values.length; row++) {
      cells[across.codes()[row]][down.codes()[row]] = values[row];
    }
    Column heads = across.counts().columns().get(0);
    return Table.of(down.counts().columns().get(0))
        .beside(
            IntStream.range(0, cells.length)
                .mapToObj(
                    j ->
                        Column.of(
                            heads.name()
                                + "="
                                + Objects.requireNonNullElse(heads.label(j), "(missing)"),
                            cells[j]))
                .toList());
  }
}
