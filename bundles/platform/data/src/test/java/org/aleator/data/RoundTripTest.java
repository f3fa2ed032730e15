package org.aleator.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Seeded random tables read back as they were, from Aleator's own files and from other dialects.
 */
class RoundTripTest {
  private static final String[][] TEXTS = {
    {
      "north",
      "New York",
      "Größe",
      "O'Neil",
      "say \"hi\"",
      "a,b",
      "a;b",
      "a|b",
      "two\nlines",
      "12 Main"
    },
    {
      "=1+1", "+", "-", "+ve", "@home", "-5", "'=x", "'tis", "''-", "\tx", "a\rb", "_x000D_",
      "\u0001"
    },
    {
      "007",
      "12",
      "1.50",
      "1e5",
      "1,5",
      "1,234",
      "12%",
      "$5",
      "(5)",
      "1 000",
      "Inf",
      "Infinity",
      "18-24"
    },
    {"NA", "NaN", "null", "", " ", "none", "#N/A", "."},
    {"2024-03-15", "2024-04-01T10:00:00", "01/02/2024", "13 March 2024"},
    {"2024-03-15", "1999-12-31"},
    {"# 2 pencil", "#1", "Total", "Source: us", " padded ", "e\u0301", "a\u00a0b", "[1]", "{x"}
  };
  private static final String[] NAMES = {
    "x", "dose", "Total cost", "2019", "1.5", "NA", "# n", "=a", "a,b", "a;b", "missing", "y"
  };

  @TempDir Path folder;

  private static double number(SplittableRandom random, int sort) {
    return switch (sort) {
      case 0 -> random.nextInt(-5, 2100);
      case 1 -> random.nextInt(1000, 99_999) / 1000.0;
      default ->
          random.nextInt(20) == 0
              ? Double.NEGATIVE_INFINITY
              : random.nextGaussian() * Math.pow(10, random.nextInt(-20, 20));
    };
  }

  private static Column column(String name, int rows, SplittableRandom random) {
    int sort = random.nextInt(8);
    IntPredicate absent = row -> row > 0 && random.nextInt(5) == 0;
    if (sort < 3) {
      return Column.of(
          name,
          IntStream.range(0, rows)
              .mapToDouble(row -> absent.test(row) ? Double.NaN : number(random, sort))
              .toArray());
    }
    if (sort == 3) {
      double step = random.nextBoolean() ? 0 : 1 / 86_400_000.0;
      return Column.ofDates(
          name,
          IntStream.range(0, rows)
              .mapToDouble(
                  row ->
                      absent.test(row)
                          ? Double.NaN
                          : random.nextInt(-30_000, 30_000) + step * random.nextInt(86_400_000))
              .toArray());
    }
    String[][] pools = {TEXTS[random.nextInt(TEXTS.length)], TEXTS[random.nextInt(TEXTS.length)]};
    return Column.ofText(
        name,
        IntStream.range(0, rows)
            .mapToObj(
                row ->
                    absent.test(row)
                        ? null
                        : pick(pools[sort == 4 ? random.nextInt(2) : 0], random))
            .toArray(String[]::new));
  }

  private static String pick(String[] pool, SplittableRandom random) {
    return pool[random.nextInt(pool.length)];
  }

  private Table back(Table table, String extension) {
    String file = folder.resolve("t." + extension).toString();
    Testbed.call("data:read --out " + file + " --data", table).answer();
    return (Table) Testbed.call("data:read --data", file).answer();
  }

  @ParameterizedTest
  @CsvSource({"csv, 400", "json, 100", "xlsx, 60"})
  void whatIsWrittenReadsBack(String extension, int rounds) {
    SplittableRandom random = new SplittableRandom(1);
    List<String> faults = new ArrayList<>();
    for (int round = 0; round < rounds * Integer.getInteger("rounds", 1); round++) {
      int rows = random.nextInt(1, 9);
      Table table =
          Table.of(
              random
                  .ints(0, NAMES.length)
                  .distinct()
                  .limit(random.nextInt(1, 5))
                  .boxed()
                  .toList()
                  .stream()
                  .map(k -> column(NAMES[k], rows, random))
                  .toList());
      String read;
      try {
        read = TableText.of(back(table, extension));
      } catch (InputException refusal) {
        read = refusal.getMessage();
      }
      if (!read.equals(TableText.of(table))) {
        faults.add(TableText.of(table) + " became " + read);
      }
    }
    assertThat(faults).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "json", "xlsx"})
  void aTableWithNoRowsKeepsItsNamesAndGivesNoNumbers(String extension) {
    Table table =
        back(Table.of(Column.of("x"), Column.ofText("2020"), Column.ofDates("day")), extension);
    assertThat(table.names()).containsExactly("x", "2020", "day");
    assertThat(table.rowCount()).isZero();
    assertThatThrownBy(() -> table.column("x").numbers()).hasMessageContaining("no rows");
  }

  /** How one program or person saves tables. */
  private record Dialect(
      String delimiter,
      boolean commas,
      boolean grouped,
      int quoting,
      String end,
      String missing,
      String dates) {
    static Dialect of(SplittableRandom random) {
      return new Dialect(
          pick(new String[] {",", ";", "\t", "|"}, random),
          random.nextBoolean(),
          random.nextBoolean(),
          random.nextInt(3),
          pick(new String[] {"\n", "\r\n", "\r"}, random),
          pick(new String[] {"", "NA", "#N/A"}, random),
          pick(new String[] {"uuuu-MM-dd", "dd.MM.uuuu", "M/d/uuuu", "d MMM uuuu"}, random));
    }

    String cell(Column column, int row) {
      if (column.isMissing(row) || !column.isNumeric()) {
        return column.isMissing(row) ? quoted(missing, false) : quoted(column.cell(row), true);
      }
      double x = column.numbers()[row];
      return quoted(
          column.isDate()
              ? LocalDate.ofEpochDay((long) x).format(DateTimeFormatter.ofPattern(dates, Locale.US))
              : String.format(commas ? Locale.GERMANY : Locale.US, grouped ? "%,.2f" : "%.2f", x),
          false);
    }

    String quoted(String text, boolean isText) {
      boolean needed = text.contains(delimiter) || text.contains("\"") || text.contains("\n");
      return needed || quoting == 2 || (quoting == 1 && isText)
          ? '"' + text.replace("\"", "\"\"") + '"'
          : text;
    }

    String save(Table table) {
      StringBuilder text =
          new StringBuilder(
              table.names().stream()
                  .map(name -> quoted(name, true))
                  .collect(Collectors.joining(delimiter)));
      for (int row = 0; row < table.rowCount(); row++) {
        int at = row;
        text.append(end)
            .append(
                table.columns().stream()
                    .map(column -> cell(column, at))
                    .collect(Collectors.joining(delimiter)));
      }
      return text.toString();
    }
  }

  private static Table ordinaryTable(SplittableRandom random) {
    int rows = random.nextInt(3, 30);
    List<Column> columns = new ArrayList<>();
    columns.add(
        Column.ofText(
            "place",
            IntStream.range(0, rows)
                .mapToObj(row -> pick(TEXTS[0], random))
                .toArray(String[]::new)));
    // 25 December 2024 shows which of the day and the month comes first.
    columns.add(
        Column.ofDates(
            "day",
            IntStream.range(0, rows)
                .mapToDouble(row -> row == 0 ? 20_082 : random.nextInt(20_000))
                .toArray()));
    for (int j = random.nextInt(1, 4); j > 0; j--) {
      columns.add(
          Column.of(
              "x " + j,
              IntStream.range(0, rows)
                  .mapToDouble(
                      row ->
                          row > 0 && random.nextInt(6) == 0
                              ? Double.NaN
                              : random.nextInt(-500_000, 500_000) / 100.0)
                  .toArray()));
    }
    Collections.rotate(columns, random.nextInt(5));
    return Table.of(columns.subList(0, random.nextInt(2, columns.size() + 1)));
  }

  @Test
  void anyDialectGivesTheSameTable() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    List<String> faults = new ArrayList<>();
    for (int round = 0; round < 300 * Integer.getInteger("rounds", 1); round++) {
      Table table = ordinaryTable(random);
      Dialect dialect = Dialect.of(random);
      String above =
          pick(
              new String[] {"", "", "Survey\n", "Costs, by place\n\n", "# saved, today\n"}, random);
      String below = pick(new String[] {"", "\n", "\n\n", "\n\nSource: simulated\n"}, random);
      String text =
          above.replace("\n", dialect.end())
              + dialect.save(table)
              + below.replace("\n", dialect.end());
      Path file =
          Files.write(
              folder.resolve("t.txt"),
              text.getBytes(pick(new String[] {"UTF-8", "UTF-16", "windows-1252"}, random)));
      String read;
      try {
        read =
            TableText.of(
                Testbed.call("data:read --empty-rows keep --data", file.toString()).answer());
      } catch (InputException refusal) {
        read = refusal.getMessage();
      }
      if (!read.equals(TableText.of(table))) {
        faults.add(text + " became " + read);
      }
    }
    assertThat(faults).isEmpty();
  }
}
