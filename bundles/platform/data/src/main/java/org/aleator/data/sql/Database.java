package org.aleator.data.sql;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleator.api.CancelledException;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Table;

/**
 * One DuckDB database, which lasts for one command. It is handed only copies, in a folder of its
 * own, so that nothing it runs can touch the user's files. It has one thread, since with more the
 * order of rows and the rounding of sums would vary.
 */
public final class Database implements AutoCloseable {
  private static final long POLL_MILLISECONDS = 50;

  private final Run run;
  private final Path folder;
  private final Connection connection;
  private final List<Path> scanned = new ArrayList<>();

  /** An empty database. */
  public Database(Run run) throws IOException {
    this.run = run;
    Driver driver = DuckDbDriver.get();
    this.folder = Files.createTempDirectory("aleator-sql").toRealPath();
    Properties settings = new Properties();
    settings.putAll(
        Map.of(
            "threads", "1",
            "memory_limit", Math.max(256, Runtime.getRuntime().maxMemory() >> 21) + "MiB",
            "temp_directory", folder.resolve("spill").toString(),
            "autoinstall_known_extensions", "false",
            "autoload_known_extensions", "false",
            "allow_community_extensions", "false",
            "allow_persistent_secrets", "false"));
    try {
      this.connection = driver.connect("jdbc:duckdb:", settings);
      run.note("duckdb", connection.getMetaData().getDatabaseProductVersion());
    } catch (SQLException | LinkageError e) {
      removeFolder();
      throw new InputException("DuckDB did not start: " + e, e);
    }
    execute("SET TimeZone = 'UTC'");
  }

  /** Adds a table that is in memory. */
  public void load(String name, Table table) throws IOException {
    Path file = Files.createTempFile(folder, "table", ".csv");
    String columns = TableTransfer.write(table, file, run);
    execute(
        "CREATE TABLE "
            + identifier(name)
            + " AS FROM read_csv("
            + literal(file)
            + ", columns = "
            + columns
            + ", auto_detect = false, header = true, delim = ',', quote = '\"', escape = '\"', new_line = '\\n', nullstr = 'NA', allow_quoted_nulls = false)");
    Files.delete(file);
  }

  /** Adds a Parquet or CSV file, which is scanned when a query needs it and is never held whole. */
  public void scan(String name, String file, InputStream contents, boolean parquet)
      throws IOException {
    Path copy = folder.resolve("input" + scanned.size() + (parquet ? ".parquet" : ".csv"));
    scanned.add(copy);
    try (OutputStream out = Files.newOutputStream(copy)) {
      byte[] buffer = new byte[1 << 20];
      for (int count = contents.read(buffer); count >= 0; count = contents.read(buffer)) {
        run.checkpoint();
        out.write(buffer, 0, count);
      }
    }
    try {
      execute(
          "CREATE VIEW "
              + identifier(name)
              + " AS FROM "
              + (parquet
                  ? "read_parquet(" + literal(copy)
                  : "read_csv(" + literal(copy) + ", nullstr = ['', 'NA']")
              + ", hive_partitioning = false)");
    } catch (InputException e) {
      throw new InputException(
          "Cannot read "
              + file
              + ". "
              + String.valueOf(e.getMessage())
                  .replace(copy.toString(), file)
                  .replaceFirst("(?s)\\s*LINE 1.*", ""),
          e);
    }
  }

  /** Shuts the database off from all but the tables that it has, for good, and runs one query. */
  public Table query(String sql) {
    String select = SelectStatement.checked(sql);
    execute(
        "SELECT setseed(" + (run.seed() % Integer.MAX_VALUE) / (double) Integer.MAX_VALUE + ")");
    execute(
        "SET allowed_paths = "
            + scanned.stream().map(Database::literal).collect(Collectors.joining(", ", "[", "]")));
    execute("SET enable_external_access = false");
    execute("SET lock_configuration = true");
    return cancellably(
        statement -> {
          try (ResultSet rows = statement.executeQuery(select)) {
            return QueryResult.table(rows, run);
          }
        });
  }

  /** Writes one of its tables as Parquet. */
  void export(String name, OutputStream out) throws IOException {
    Path file = folder.resolve("output.parquet");
    execute("COPY " + identifier(name) + " TO " + literal(file) + " (FORMAT parquet)");
    Files.copy(file, out);
  }

  private void execute(String sql) {
    cancellably(statement -> statement.execute(sql));
  }

  private interface Work<T> {
    T with(Statement statement) throws SQLException;
  }

  /**
   * DuckDB knows no checkpoints, so another thread watches the job and interrupts the statement.
   */
  private <T> T cancellably(Work<T> work) {
    ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor();
    try (Statement statement = connection.createStatement()) {
      ScheduledFuture<?> watch =
          watcher.scheduleWithFixedDelay(
              () -> interruptIfCancelled(statement),
              POLL_MILLISECONDS,
              POLL_MILLISECONDS,
              TimeUnit.MILLISECONDS);
      try {
        return work.with(statement);
      } finally {
        watch.cancel(false);
      }
    } catch (SQLException e) {
      run.checkpoint();
      String message =
          String.valueOf(e.getMessage())
              .replaceFirst("(?s)^.*?pending query result\\s*Error: ", "")
              .replace("java.sql.SQLException: ", "");
      throw new InputException(
          message.startsWith("Permission Error")
              ? "A query may use only the tables of --data and --table, and no other file or address. "
                  + message
              : message,
          e);
    } finally {
      watcher.shutdownNow();
    }
  }

  private void interruptIfCancelled(Statement statement) {
    try {
      run.checkpoint();
    } catch (CancelledException cancelled) {
      try {
        statement.cancel();
      } catch (SQLException e) {
        run.warn("DuckDB could not be interrupted: " + e.getMessage());
      }
    }
  }

  private static String identifier(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  static String literal(Object text) {
    return "'" + text.toString().replace("'", "''") + "'";
  }

  @Override
  public void close() throws IOException {
    try {
      connection.close();
    } catch (SQLException e) {
      throw new IOException(e);
    } finally {
      removeFolder();
    }
  }

  private void removeFolder() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    }
  }
}
