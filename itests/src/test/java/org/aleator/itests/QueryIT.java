package org.aleator.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.platform.Platform;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Status;
import org.aleator.embed.Aleator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** SQL and Parquet, with DuckDB on the host's class path. */
class QueryIT {
  private static final Platform PLATFORM = Aleator.start();
  private static final Table AWKWARD =
      Table.of(
          Column.of("it's \"x\"", 0.1, Double.NaN, Double.NEGATIVE_INFINITY, Double.MIN_VALUE),
          Column.ofText("text", "NA", null, "", "a,\"b\"\r\n'); drop table data; -- \u5186"),
          Column.ofValues("id", Arrays.asList(9_007_199_254_740_993L, null, -1L, 0L)),
          Column.ofDates("day", 19_782, Double.NaN, -40_000, 0),
          Column.ofDates("time", 19_813 + 2.5 / 24, Double.NaN, -0.25, 0),
          Column.ofText("flag", "TRUE", "FALSE", null, "TRUE"));

  @TempDir Path folder;

  @AfterAll
  static void stop() {
    PLATFORM.close();
  }

  @Test
  void aTableComesBackWholeFromAQueryAndFromParquet() {
    assertThat(Fields.of(PLATFORM.data().query("from t", Map.of("t", AWKWARD))))
        .isEqualTo(Fields.of(AWKWARD));
    Path file = folder.resolve("it's [1]*.parquet");
    PLATFORM.call("data:read", Arguments.of("data", AWKWARD).and("out", file.toString())).answer();
    assertThat(Fields.of(PLATFORM.data().read(file))).isEqualTo(Fields.of(AWKWARD));
    assertThat(Fields.of(PLATFORM.data().query("select * from t; -- all", Map.of("t", file))))
        .isEqualTo(Fields.of(AWKWARD));
  }

  @Test
  void aTextFileCanBeScanned() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "x,y\n1,NA\n2,4\n3,\n4,6\n");
    assertThat(
            PLATFORM
                .data()
                .option("stream", true)
                .query("select avg(y) as m from t", Map.of("t", file))
                .column("m")
                .numbers())
        .containsExactly(5);
  }

  @Test
  void joinsAndReshapes() {
    Table visits =
        Table.of(
            Column.of("id", 1, 1, 2),
            Column.ofText("visit", "a", "b", "a"),
            Column.of("y", 3, 5, 7));
    Table people = Table.of(Column.of("id", 2, 1), Column.ofText("name", "Bo", "Al"));
    Table wide =
        PLATFORM
            .data()
            .query(
                "pivot (from v join p using (id)) on visit using first(y) group by name order by name",
                Map.of("v", visits, "p", people));
    assertThat(wide.columns().stream().map(ShapingIT::cells))
        .containsExactly("Al Bo", "3 7", "5 NA");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from read_csv('FOLDER/other.csv')",
        "from 'FOLDER/other.csv'",
        "from read_text('FOLDER/other.csv')",
        "from glob('FOLDER/*')",
        "copy t to 'FOLDER/new.csv'",
        "select 1; copy t to 'FOLDER/new.csv'",
        "select E'\\''; copy t to 'FOLDER/new.csv'; --'",
        "with c as (copy t to 'FOLDER/new.csv') select 1",
        "select E'\\''; set enable_external_access = true; from 'FOLDER/other.csv' --'",
        "attach 'FOLDER/new.db'",
        "from read_csv('SERVER/a.csv')",
        "select E'\\''; install httpfs from 'SERVER'; select 1 --'"
      })
  void aQueryReachesNoOtherFileAndNoServer(String sql) throws IOException {
    Path other = Files.writeString(folder.resolve("other.csv"), "secret\n1\n");
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      String query =
          sql.replace("FOLDER", folder.toString())
              .replace("SERVER", "http://127.0.0.1:" + server.getLocalPort());
      assertThatThrownBy(() -> PLATFORM.data().query(query, Map.of("t", AWKWARD)))
          .isInstanceOf(InputException.class)
          .hasMessageMatching("(?si).*(one query|permission|locked|extension).*");
      server.setSoTimeout(10);
      assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);
    }
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files).containsExactly(other);
    }
  }

  @Test
  void aTimeLimitStopsAQuery() {
    Arguments endless =
        Arguments.of("sql", "select count(*) from range(1e13::bigint) where hash(range) = 1")
            .and("timeout", "0.3s");
    assertThat(PLATFORM.call("data:query", endless).status()).isEqualTo(Status.CANCELLED);
  }

  @Test
  void theDownloadSaysHowToAddDuckDb() {
    Launcher.Exit exit = Launcher.in(folder).run("data:query --sql 'select 1'");
    assertThat(exit.status()).isEqualTo(2);
    assertThat(exit.err()).contains("org.duckdb:duckdb_jdbc", "ALEATOR_DUCKDB");
  }
}
