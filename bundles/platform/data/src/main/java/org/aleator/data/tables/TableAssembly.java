package org.aleator.data.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.jspecify.annotations.Nullable;

/** Joins the chunks of a file into its table, leaving out what is not data. */
record TableAssembly(String file, FileLayout layout, TableReader options, Run run) {
  private static final Pattern TOTAL =
      Pattern.compile("(?i)(grand )?(totals?|sum|summe|gesamt|totale|totaal):?");

  Table table(List<Chunk> chunks) {
    trimEnd(chunks);
    chunks.stream().flatMap(chunk -> chunk.guess.stream()).findFirst().ifPresent(run::warn);
    int rows = chunks.stream().mapToInt(chunk -> chunk.rows).sum();
    if (rows == 0) {
      throw new InputException(file + " has a header but no rows.");
    }
    for (String name : options.text()) {
      if (layout.names().stream().noneMatch(name::equalsIgnoreCase)) {
        throw InputException.unknown("column", name, layout.names());
      }
    }
    List<String> names = distinctNames();
    ColumnTyping[] cells = new ColumnTyping[names.size()];
    run.parallel(cells.length, j -> cells[j] = gather(chunks, j, rows, names.get(j)));
    int vote = Integer.signum(Arrays.stream(cells).mapToInt(ColumnTyping::vote).sum());
    List<Column> columns = new ArrayList<>();
    for (int j = 0; j < cells.length; j++) {
      run.checkpoint();
      boolean unnamed = layout.names().get(j).isEmpty();
      if (!(unnamed && cells[j].isEmpty())) {
        Column column = cells[j].settle(vote);
        if (!(j == 0
            && unnamed
            && cells.length > 1
            && options.rowNames().isEmpty()
            && namesRows(column))) {
          columns.add(column);
        }
      }
    }
    return Table.of(columns);
  }

  /** Row names are all different, and are words or whole numbers. */
  private static boolean namesRows(Column column) {
    return column.fault().isPresent()
        || ((!column.isNumeric()
                || (!column.isDate()
                    && Arrays.stream(column.numbers()).allMatch(x -> x == Math.rint(x))))
            && IntStream.range(0, column.size()).mapToObj(column::label).distinct().count()
                == column.size());
  }

  /** Takes off notes, a row of totals, and the blank lines at the end of a single column. */
  private void trimEnd(List<Chunk> chunks) {
    List<Chunk> filled = chunks.stream().filter(chunk -> chunk.rows > 0).toList();
    long lastLine =
        filled.isEmpty()
            ? 0
            : filled.get(filled.size() - 1).lines[filled.get(filled.size() - 1).rows - 1];
    chunks.stream()
        .filter(chunk -> !chunk.notes.isEmpty())
        .findFirst()
        .ifPresent(
            chunk -> {
              if (chunk.notes.get(0) < lastLine) {
                throw chunk.ragged(chunk.notes.get(0), 1);
              }
              run.warn(
                  file
                      + " from line "
                      + chunk.notes.get(0)
                      + " on was taken as notes under the table, and left out.");
            });
    for (int k = filled.size() - 1; k >= 0; k--) {
      Chunk last = filled.get(k);
      @Nullable String[] first = last.words[0];
      while (first != null
          && last.rows > 0
          && layout.names().size() == 1
          && "".equals(first[last.rows - 1])) {
        last.rows--;
      }
      if (first != null
          && last.rows > 2
          && layout.names().size() > 1
          && TOTAL.matcher(String.valueOf(first[last.rows - 1])).matches()
          && Arrays.stream(first)
                  .filter(Objects.requireNonNull(first[last.rows - 1])::equals)
                  .count()
              == 1) {
        run.warn(
            file
                + " line "
                + last.lines[--last.rows]
                + " was taken as a row of totals, and left out.");
      }
      if (last.rows > 0) {
        break;
      }
    }
  }

  private List<String> distinctNames() {
    Set<String> taken = new HashSet<>(layout.names());
    Set<String> used = new LinkedHashSet<>();
    Map<String, Integer> repeats = new HashMap<>();
    for (String given : layout.names()) {
      String base =
          !given.isEmpty()
              ? given
              : used.isEmpty() ? options.rowNames().orElse("V1") : "V" + (used.size() + 1);
      String name = base;
      while (used.contains(name) || (!name.equals(given) && taken.contains(name))) {
        name = base + "." + repeats.merge(base, 1, Integer::sum);
      }
      if (!name.equals(base) && !given.isEmpty()) {
        run.warn(
            file
                + " has several columns named \""
                + given
                + "\". A later one is now \""
                + name
                + "\".");
      }
      used.add(name);
    }
    return List.copyOf(used);
  }

  /** Each chunk gives up the column as it is copied, so that the table is never held twice. */
  private ColumnTyping gather(List<Chunk> chunks, int column, int rows, String name) {
    double[] numbers = new double[rows];
    @Nullable String[] words =
        new String[chunks.stream().allMatch(chunk -> chunk.words[column] == null) ? 0 : rows];
    int at = 0;
    for (Chunk chunk : chunks) {
      System.arraycopy(chunk.numbers[column], 0, numbers, at, chunk.rows);
      @Nullable String[] own = chunk.words[column];
      if (own != null) {
        System.arraycopy(own, 0, words, at, chunk.rows);
      }
      chunk.numbers[column] = new double[0];
      at += chunk.rows;
    }
    return new ColumnTyping(
        name,
        numbers,
        words,
        options,
        row ->
            file
                + " line "
                + chunks.stream()
                    .flatMapToInt(chunk -> Arrays.stream(chunk.lines, 0, chunk.rows))
                    .skip(row)
                    .findFirst()
                    .orElse(0));
  }
}
