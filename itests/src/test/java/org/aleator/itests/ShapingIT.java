package org.aleator.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.data.Column;
import org.aleator.api.data.CorrelationMatrix;
import org.aleator.api.data.Table;
import org.aleator.api.platform.Platform;
import org.aleator.api.result.Result;
import org.aleator.embed.Aleator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Derived columns, sorting, groups and correlations, which need the language and the generators.
 */
class ShapingIT {
  private static final Platform PLATFORM = Aleator.start();
  private static final double NA = Double.NaN;
  private static final Table VISITS =
      Table.of(
          Column.of("id", 1, 2, 1, 2, 1),
          Column.of("y", 4, NA, 0, 11, 4.5),
          Column.ofText("arm", "A", "b", "a", null, "b"),
          // 2024-02-29, 2023-12-31, 2024-01-01 at 06:30, missing, 2021-01-03
          Column.ofDates("day", 19_782, 19_722, 19_723 + 6.5 / 24, NA, 18_630));

  @AfterAll
  static void stop() {
    PLATFORM.close();
  }

  static String cells(Column column) {
    return IntStream.range(0, column.size())
        .mapToObj(row -> Objects.toString(column.cell(row), "NA"))
        .collect(Collectors.joining(" "));
  }

  /** Worked by hand; cut is R's with include.lowest, and the weeks are ISO 8601's. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          lag(y); NA 4 NA 0 11
          y - lag(y, 2); NA NA -4 NA 4.5
          lead(arm); b a NA b NA
          lag(day, 4); NA NA NA NA 2024-02-29
          lag(y, 9); NA NA NA NA NA
          diff(id, 2); NA NA 0 0 0
          cumsum(id); 1 3 4 6 7
          cumsum(y); 4 NA NA NA NA
          cummax(fill(y)); 4 4 4 11 11
          rolling_mean(id, 2); NA 1.5 1.5 1.5 1.5
          rank(id); 2 4.5 2 4.5 2
          row_number() * 2; 2 4 6 8 10
          cut(y, [0, 4, 10]); [0,4] NA [0,4] NA (4,10]
          cut(y, 2, "low", "high"); low NA low high low
          recode(lower(arm), "a", "x, (y)"); x, (y) b x, (y) NA b
          recode(arm, "b", 1, 0) + 1; 1 2 1 NA 2
          recode(id, 2, NA); 1 NA 1 NA 1
          y > 4 ? "high" : y > 0 ? arm : "lag(y)"; A NA lag(y) high high
          coalesce(y, mean(id)); 4 1.4 0 11 4.5
          paste(upper(arm), "-", id); A-1 B-2 A-1 NA B-1
          number(substring(text(day), 3, 4)); 24 23 24 NA 21
          year(day) * 100 + month(day); 202402 202312 202401 NA 202101
          weekday(day); 4 7 1 NA 7
          week(day); 9 52 1 NA 53
          hour(day) + minute(day); 0 0 36 NA 0
          date(year(day), 2, 1); 2024-02-01 2023-02-01 2024-02-01 NA 2021-02-01
          day >= 2024-01-01 && day(day) == 29; 1 0 0 NA 0
          """)
  void aDerivedColumn(String formula, String expected) {
    assertThat(
            cells(
                PLATFORM
                    .data()
                    .onWarning(warning -> {})
                    .derive(VISITS, "new = " + formula)
                    .column("new")))
        .isEqualTo(expected);
  }

  @Test
  void withinGroupsAndAfterSorting() {
    Table table =
        PLATFORM
            .data()
            .onWarning(warning -> {})
            .option("by", "id")
            .option("sort", "-y")
            .derive(
                VISITS, "d = diff(y)", "c = y - max(y)", "r = row_number()", "k = arm == \"A\"");
    assertThat(Stream.of("y", "d", "c", "r", "k").map(table::column).map(ShapingIT::cells))
        .containsExactly(
            "11 4.5 4 0 NA", "NA NA -0.5 -4 NA", "0 0 -0.5 -4.5 NA", "1 1 2 3 2", "NA 0 1 0 0");
  }

  @Test
  void aSplitHasItsShareAndFollowsTheSeed() {
    Table rows = Table.of(Column.counting("x", 1, 50));
    Function<Long, String> split =
        seed -> cells(PLATFORM.data().seed(seed).derive(rows, "s = split(0.8)").column("s"));
    assertThat(split.apply(1L).split(" ")).filteredOn("train"::equals).hasSize(40);
    assertThat(split.apply(1L)).isEqualTo(split.apply(1L)).isNotEqualTo(split.apply(2L));
  }

  /** The reference is the JDK's stable sort, and its grouping. */
  @Test
  void randomTablesSortAndGroupAsTheJdkDoes() {
    Random random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      int n = 1 + random.nextInt(3000);
      int values = 1 + random.nextInt(400);
      double[] a =
          random.ints(n, -1, values).mapToDouble(k -> k < 0 ? NA : (k - 3) / 4.0).toArray();
      String[] b = random.ints(n, 0, 4).mapToObj(k -> "g" + k).toArray(String[]::new);
      Table table = Table.of(Column.of("a", a), Column.ofText("b", b), Column.counting("i", 0, n));
      Comparator<Integer> byA = Comparator.comparingDouble(i -> -a[i]);
      assertThat(PLATFORM.data().sort(table, "b", "-a").column("i").numbers())
          .isEqualTo(
              IntStream.range(0, n)
                  .boxed()
                  .sorted(Comparator.<Integer, String>comparing(i -> b[i]).thenComparing(byA))
                  .mapToDouble(i -> i)
                  .toArray());
      double[] means =
          IntStream.range(0, n)
              .boxed()
              .collect(
                  Collectors.groupingBy(
                      i -> i,
                      () ->
                          new TreeMap<>(
                              Comparator.<Integer>comparingDouble(i -> a[i])
                                  .thenComparing(i -> b[i])),
                      Collectors.averagingInt(i -> i)))
              .values()
              .stream()
              .mapToDouble(mean -> mean)
              .toArray();
      Table groups =
          PLATFORM
              .data()
              .aggregate(table, List.of("a", "b"), "quick = mean(i)", "general = mean(i + 0)");
      assertThat(groups.column("quick").numbers()).containsExactly(means, within(1e-10));
      assertThat(groups.column("general").numbers()).containsExactly(means, within(1e-10));
    }
  }

  @Test
  void aGroupsSumLosesNothingAndLongIdentifiersStayApart() {
    long big = 1L << 60;
    Table table =
        Table.of(
            Column.ofValues("id", List.of(big + 1, big + 1, big + 1, big)),
            Column.of("y", 1e16, 1, -1e16, 5));
    Table groups = PLATFORM.data().aggregate(table, List.of("id"), "s = sum(y)");
    assertThat(cells(groups.column("id"))).isEqualTo(big + " " + (big + 1));
    assertThat(groups.column("s").numbers()).containsExactly(5, 1);
  }

  @Test
  void twoKeysMakeACrossTable() {
    Result<?> result =
        PLATFORM.call("data:aggregate", Arguments.of("data", VISITS).and("by", "id,arm"));
    assertThat(result.table("cross").names())
        .containsExactly("id", "arm=A", "arm=a", "arm=b", "arm=(missing)");
    assertThat(result.table("cross").column("arm=A").numbers()).containsExactly(1, 0);
    assertThat(result.tables().main()).isEqualTo("table");
  }

  /** R: cor(x, y, method = ...). */
  @ParameterizedTest
  @CsvSource({
    "pearson, 0.6662956985968389",
    "spearman, 0.81427660884095243",
    "kendall, 0.66685571152135725"
  })
  void correlationsWithTies(String method, double expected) {
    Table table =
        Table.of(
            Column.of("x", 1, 2, 2, 3, 5, 8, 8, 8, 13, 4, 7),
            Column.of("y", 2, 1, 4, 3, 7, 5, 5, 9, 6, 4, NA));
    CorrelationMatrix matrix =
        PLATFORM.data().onWarning(warning -> {}).method(method).correlation(table);
    assertThat(matrix.between("y", "x")).isCloseTo(expected, within(1e-15));
    assertThat(matrix.omitted()).isEqualTo(1);
    Table gappy = table.with(Column.of("z", NA, NA, NA, 1, 2, 3, 4, 5, 6, 7, 8));
    assertThat(
            PLATFORM
                .data()
                .onWarning(warning -> {})
                .method(method)
                .option("pairwise", true)
                .correlation(gappy)
                .between("x", "y"))
        .isCloseTo(expected, within(1e-15));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "lag(y, 1.5); whole number",
        "year(y); not a date",
        "cut(y, [2, 1]); must rise",
        "split(80); between 0 and 1",
        "date(2023, 2, 30); FEBRUARY 30",
        "lag(); 0 arguments"
      })
  void aBadCallIsRefused(String formula, String message) {
    assertThatThrownBy(() -> PLATFORM.data().derive(VISITS, "new = " + formula))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
