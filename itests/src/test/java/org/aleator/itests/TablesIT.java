package org.aleator.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Arguments;
import org.aleator.api.Converter;
import org.aleator.api.Operation;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.platform.Platform;
import org.aleator.api.platform.Settings;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Result;
import org.aleator.api.result.Tables;
import org.aleator.embed.Aleator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every command's result offers the tables that its help lists, and they compose. */
class TablesIT {
  private static final String OLS =
      "regression:ols --data examples/data/patients.csv --formula 'days ~ age'";
  private static final Platform PLATFORM = Aleator.start();

  @TempDir Path scratch;

  @AfterAll
  static void stop() {
    PLATFORM.close();
  }

  private static Result<?> call(String line, Object... more) {
    List<Object> words = new ArrayList<>(Arguments.words(line));
    words.addAll(List.of(more));
    return PLATFORM.call(Settings.seeded(1), words);
  }

  private static Table read(Object data, Object... more) {
    return (Table)
        call("data:read --data", Stream.concat(Stream.of(data), Stream.of(more)).toArray())
            .answer();
  }

  private static List<List<String>> cells(Table table) {
    return table.columns().stream()
        .map(
            column ->
                Stream.concat(
                        Stream.of(column.name()),
                        IntStream.range(0, column.size()).mapToObj(column::cell))
                    .toList())
        .toList();
  }

  static List<String> commands() {
    return PLATFORM.commands().stream()
        .filter(name -> !name.matches("(plugin|job|algo):.*|rng:stream"))
        .toList();
  }

  @Test
  void everyCommandDeclaresItsAnswer() {
    for (String command : PLATFORM.commands()) {
      Class<?> type = PLATFORM.run(run -> run.use(Operation.class, command).getClass()).answer();
      assertThat(type.getMethods())
          .as(command)
          .filteredOn(method -> method.getName().equals("run") && !method.isBridge())
          .extracting(Method::getReturnType)
          .isNotEmpty()
          .doesNotContain(Object.class, Map.class);
    }
  }

  @ParameterizedTest
  @MethodSource("commands")
  void theTablesAreListedAndSurviveSaving(String command) {
    Result<?> result =
        call(
            command
                + " "
                + PLATFORM.describe(command).example().replaceAll("--(out|plot) \\S+", ""));
    Tables tables = result.tables();
    String listed = PLATFORM.help(command).replaceAll("(?s).*for --part\n(.*?)\n\n.*", "$1");
    assertThat(tables.names())
        .filteredOn(name -> !name.matches("summary|fields"))
        .isSubsetOf(listed.strip().split(",\\s+"));
    String json = scratch.resolve("r.json").toString();
    PLATFORM.write(result, List.of("--out", json));
    Tables saved =
        PLATFORM
            .run(run -> ((Fields) run.use(Converter.class, "document").convert(json, run)).tables())
            .answer();
    assertThat(saved.main()).isEqualTo(tables.main());
    for (String name : tables.names()) {
      assertThat(cells(saved.get(name))).as(name).isEqualTo(cells(tables.get(name)));
    }
    String csv = scratch.resolve("r.csv").toString();
    PLATFORM.write(result, List.of("--out", csv));
    assertThat(cells(read(csv))).isEqualTo(cells(tables.get(tables.main())));
    for (String document : List.of("r.md", "r.html", "r.tex")) {
      PLATFORM.write(result, List.of("--out", scratch.resolve(document).toString()));
      assertThat(scratch.resolve(document)).isNotEmptyFile();
    }
  }

  /** Least squares residuals sum to zero, and regressing them again gives no slope. */
  @Test
  void aPartBelongsToTheDataFirstAndThenToTheOutput() {
    Result<?> fit = call(OLS);
    assertThat(
            call("data:summary --columns residual --data", fit)
                .number("columns", "residual", "mean"))
        .isCloseTo(0, within(1e-12));
    assertThat(read(fit, "--part", "estimates").rowCount()).isEqualTo(2);
    Table again =
        (Table)
            call(
                    "regression:ols --formula 'residual ~ fitted' --part rows --part estimates --data",
                    fit)
                .answer();
    assertThat(again.column("estimate").numbers()).containsExactly(new double[2], within(1e-10));
    assertThatThrownBy(() -> call(OLS + " --part estimate"))
        .hasMessageContaining("It has: rows, estimates");
  }

  @Test
  void listsAreTables() {
    assertThat(read(List.of(1, 2.5)).column("value").numbers()).containsExactly(1, 2.5);
    Table maps = read(List.of(Map.of("a", 1), Map.of("b", "x")));
    assertThat(cells(maps))
        .containsExactly(Arrays.asList("a", "1", null), Arrays.asList("b", null, "x"));
    List<Result<?>> results = List.of(call("model:eval --f 2+2"), call("model:eval --f 3*3"));
    assertThat(read(results).column("value").numbers()).containsExactly(4, 9);
    assertThat(
            read(List.of(call(OLS), call(OLS)), "--part", "estimates").column("result").numbers())
        .containsExactly(1, 1, 2, 2);
  }

  @Test
  void aResultThatIsNotOkIsNoData() {
    Result<?> stopped = call("optimize:minimize --f x^4 --start x=9 --max-iterations 1");
    assertThatThrownBy(() -> read(stopped)).hasMessageContaining("not-converged");
    assertThatThrownBy(() -> read(stopped, "--part", "summary"))
        .hasMessageContaining("not-converged");
  }

  @Test
  void aRaceOfSamplersIsOneTableWithEffectiveDrawsASecond() {
    String csv = scratch.resolve("race.csv").toString();
    call("mcmc:sample --logdensity 'normal_lpdf(a | 0, 1)' --method nuts,slice --out", csv);
    Table race = read(csv);
    assertThat(cells(race).get(0)).containsExactly("method", "nuts", "slice");
    assertThat(race.column("ess_per_second").numbers()[1])
        .isEqualTo(
            race.column("least_ess_bulk").numbers()[1] / race.column("seconds").numbers()[1]);
  }

  @Test
  void groupsAreSortedWithMissingKeysLast() {
    Table table =
        Table.of(
            Column.ofText("g", "b", null, "a", "b", "b"), Column.of("y", 1, 2, 3, Double.NaN, 5));
    Result<?> result = call("data:aggregate --by g --stat 'm = mean(y)' --data", table);
    assertThat(cells((Table) result.answer()))
        .containsExactly(
            Arrays.asList("g", "a", "b", null),
            List.of("n", "1", "3", "1"),
            List.of("m", "3", "3", "2"));
    assertThat(result.warnings()).singleElement().asString().contains("1 of 5 rows");
  }

  @Test
  void aPipeInTheConsoleCarriesOnlyTheTable() throws IOException {
    Path script = scratch.resolve("pipe.gosh");
    Files.writeString(
        script, "variates:draw --dist 'normal(0, 1)' --n 5 --out - | data:summary - --json");
    assertThat(Launcher.in(scratch).run("'" + script + "'").out()).contains("\"rows\": 5,");
  }
}
