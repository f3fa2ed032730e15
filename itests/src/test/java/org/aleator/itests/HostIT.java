package org.aleator.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.rowset.CachedRowSet;
import javax.sql.rowset.RowSetMetaDataImpl;
import javax.sql.rowset.RowSetProvider;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.data.Table;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Root;
import org.aleator.api.optimize.RootFinder;
import org.aleator.api.optimize.RootProblem;
import org.aleator.api.platform.Platform;
import org.aleator.api.platform.Settings;
import org.aleator.api.result.Provenance;
import org.aleator.embed.Aleator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an application can hand to the platform, and what it can count on in return. */
class HostIT {
  private static Platform aleator;

  enum Region {
    NORTH_EAST,
    SOUTH
  }

  record Sale(double unitPrice, Region region, LocalDate day, Optional<Integer> sold) {}

  record Sample(int N, double[] yObs) {}

  @BeforeAll
  static void start() {
    aleator = Aleator.start();
  }

  @AfterAll
  static void stop() {
    aleator.close();
  }

  @Test
  void recordsKeepTheirNamesTheirTextAndTheirDates() {
    Table table =
        aleator
            .data()
            .ofRows(
                Stream.of(
                    new Sale(1.5, Region.NORTH_EAST, LocalDate.of(2024, 2, 29), Optional.of(3)),
                    new Sale(2, Region.SOUTH, LocalDate.of(1970, 1, 2), Optional.empty())));
    assertThat(table.names()).containsExactly("unitPrice", "region", "day", "sold");
    assertThat(table.column("region").cell(0)).isEqualTo("NORTH_EAST");
    assertThat(table.column("day").cell(0)).isEqualTo("2024-02-29");
    assertThat(table.column("day").numbers()[1]).isEqualTo(1);
    assertThat(table.column("sold").isMissing(1)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"yObs", "y_obs"})
  void aRecordIsStanData(String name) {
    String program =
        "data { int N; vector[N] Y; } parameters { real m; } model { Y ~ normal(m, 1); }"
            .replace("Y", name);
    assertThat(
            aleator
                .mcmc()
                .stan(program)
                .data(new Sample(2, new double[] {1, 4}))
                .mode()
                .estimate()
                .get("m"))
        .isCloseTo(2.5, within(1e-6));
  }

  @Test
  void arraysStreamsAndResultSetsAreData() throws SQLException {
    RowSetMetaDataImpl about = new RowSetMetaDataImpl();
    about.setColumnCount(1);
    about.setColumnLabel(1, "value");
    about.setColumnType(1, Types.DECIMAL);
    CachedRowSet rows = RowSetProvider.newFactory().createCachedRowSet();
    rows.setMetaData(about);
    for (String cell : List.of("1", "2.0", "6")) {
      rows.moveToInsertRow();
      rows.updateBigDecimal(1, new BigDecimal(cell));
      rows.insertRow();
      rows.moveToCurrentRow();
    }
    rows.beforeFirst();
    for (Object data :
        List.of(
            rows,
            new int[] {1, 2, 6},
            new float[] {1, 2, 6},
            IntStream.of(1, 2, 6),
            Stream.of(1, 2, 6),
            Set.of(1, 2, 6),
            Map.of("value", new long[] {1, 2, 6}))) {
      assertThat(
              aleator
                  .call("model:eval", Arguments.of("f", "mean(value)").and("data", data))
                  .number("value"))
          .as("%s", data.getClass())
          .isEqualTo(3);
    }
    assertThatThrownBy(() -> aleator.data().ofColumns(Map.of("a", new int[2], "b", new int[3])))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("rows");
  }

  @Test
  void lambdasStandForFormulas() {
    DoubleBinaryOperator hill = (a, b) -> 5 - Math.pow(a - 1, 2) - Math.pow(b - a, 2);
    assertThat(
            aleator
                .call("optimize:maximize", Arguments.of("f", hill).and("start", "a=0,b=0"))
                .fields()
                .numbers("estimate"))
        .containsExactly(new double[] {1, 1}, within(1e-5));
    MultivariateFunction ones = x -> -Arrays.stream(x).sum();
    assertThat(
            aleator
                .call("optimize:search", Arguments.of("f", ones).and("n", 6).and("seed", 1))
                .number("value"))
        .isEqualTo(-6);
    assertThatThrownBy(
            () -> aleator.call("optimize:minimize", Arguments.of("f", hill).and("start", "a=0")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("takes 2 numbers");
  }

  @Test
  void droppingAFailedVerdictWarnsOnce() {
    RootProblem none = RootProblem.near(t -> t * t + 1, 0.5);
    assertThat(
            aleator.run(run -> run.use(RootFinder.class, "newton").solve(none, run).x()).warnings())
        .singleElement()
        .asString()
        .contains("newton gave no valid answer");
    assertThat(aleator.run(run -> run.use(RootFinder.class, "newton").solve(none, run)).warnings())
        .hasSize(1);
    assertThat(
            aleator
                .run(
                    run ->
                        run.use(RootFinder.class)
                            .solve(RootProblem.between(t -> t, -1, 2), run)
                            .x())
                .warnings())
        .isEmpty();
  }

  @Test
  void everyFormOfUseRefusesAMisspeltOption() {
    assertThatThrownBy(
            () -> aleator.run(run -> run.use(Minimizer.class, Arguments.of("memroy", 3))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("\"memory\"");
    assertThat(
            aleator
                .run(
                    Settings.defaults().with("minimizer", "nelder-mead"),
                    run -> run.use(Minimizer.class, Arguments.of("memory", 3)) != null)
                .answer())
        .isTrue();
  }

  @Test
  void anAlgorithmWrapsTheOneWhoseNameItTakesAlsoInBlocks() {
    AtomicInteger calls = new AtomicInteger();
    RootFinder counted =
        (problem, run) -> {
          calls.incrementAndGet();
          List<Root> roots = new ArrayList<>();
          run.<Root>blocks(
              8,
              (block, own) -> own.use(RootFinder.class, "brent").solve(problem, own),
              roots::add);
          return roots.get(7);
        };
    try (var registration = aleator.register(RootFinder.class, "brent", counted)) {
      assertThat(registration).isNotNull();
      assertThat(aleator.optimize().threads(4).root(t -> t - 1, 0, 3).x()[0])
          .isCloseTo(1, within(1e-12));
    }
    assertThat(calls).hasValue(1);
  }

  @Test
  void workersCarryTheCallersContextLoader() throws IOException {
    Set<ClassLoader> seen = ConcurrentHashMap.newKeySet();
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader mine = new URLClassLoader(new URL[0], before)) {
      Thread.currentThread().setContextClassLoader(mine);
      aleator.run(
          Settings.defaults().threads(3),
          run -> {
            run.parallel(
                32,
                task -> {
                  LockSupport.parkNanos(1_000_000);
                  seen.add(Thread.currentThread().getContextClassLoader());
                });
            return 0;
          });
      assertThat(seen).containsExactly(mine);
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  @Test
  void aBuilderSetsDefaultsThatAJobOverrides() {
    try (Platform own = Aleator.builder().threads(3).seed(7).use("rng", "mt19937").start()) {
      Provenance provenance = own.call("rng:draw", Arguments.none()).provenance();
      assertThat(List.of(provenance.threads(), (int) provenance.seed())).containsExactly(3, 7);
      assertThat(provenance.algorithms()).anyMatch(used -> used.name().equals("mt19937"));
      assertThat(own.call("rng:draw", Arguments.of("threads", 1)).provenance().threads())
          .isEqualTo(1);
    }
    assertThatThrownBy(() -> Aleator.builder().use("rng", "mt1993").start())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("mt19937");
  }

  @Test
  void aModuleRunsItAndEndsWithoutClosingIt(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("module-info.java"),
        "module shop { requires org.aleator.api; requires org.aleator.embed; opens shop; }");
    Files.writeString(
        folder.resolve("Main.java"),
        """
        package shop;
        public class Main {
          record Row(double x) {}
          public static void main(String[] none) {
            System.out.print(org.aleator.embed.Aleator.start().data().ofRows(java.util.List.of(new Row(1))));
          }
        }""");
    String built = System.getProperty("build.folder");
    String modules =
        Stream.concat(
                Stream.of(
                        "aleator-api",
                        "aleator-embed",
                        "aleator-features",
                        "org.apache.felix.framework")
                    .map(name -> Launcher.UNPACKED.resolve("lib/" + name + ".jar")),
                Stream.of(
                    Path.of(
                            "features",
                            built,
                            "aleator-features-" + Launcher.VERSION + "-bundles.jar")
                        .toAbsolutePath()))
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    String bin = System.getProperty("java.home") + "/bin/";
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    Launcher.Exit compiled =
        Launcher.run(
            new ProcessBuilder(
                    bin + "javac", "-p", modules, "-d", "out", "module-info.java", "Main.java")
                .directory(folder.toFile()),
            "");
    assertThat(compiled.status()).as("%s", compiled).isZero();
    Launcher.Exit ran =
        Launcher.run(
            new ProcessBuilder(
                    bin + "java",
                    "-Djava.io.tmpdir=" + temporary,
                    "-p",
                    modules + File.pathSeparator + "out",
                    "-m",
                    "shop/shop.Main")
                .directory(folder.toFile()),
            "");
    assertThat(ran.out()).as("%s", ran).isEqualTo("table of 1 rows: x");
    assertThat(ran.status()).isZero();
    assertThat(temporary).isEmptyDirectory();
  }
}
