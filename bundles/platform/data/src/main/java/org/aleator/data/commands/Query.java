package org.aleator.data.commands;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.data.sql.Database;
import org.aleator.data.sql.TableSource;
import org.aleator.data.tables.JsonTable;
import org.aleator.data.tables.TableConverter;
import org.aleator.data.tables.Unpacking;
import org.osgi.service.component.annotations.Component;

/** Runs one SQL query on the tables that it is given. */
@Component
@Command(
    name = "data:query",
    summary = "Join, reshape or summarise tables with SQL; it needs DuckDB",
    example =
        "examples/data/patients.csv --sql 'select treatment, avg(days) as stay from data group by 1 order by 1'",
    parts = "table")
public final class Query implements Operation<Query.Options> {
  public record Options(
      @Option(value = "The table that the query calls data", positional = true)
          Optional<TableSource> data,
      @Option("One query, in DuckDB's SQL") String sql,
      @Option("A further table, as NAME=FILE, or in the console as [NAME=$value]")
          List<TableSource> table,
      @Option("Have DuckDB read the text files by its own rules, without holding them in memory")
          boolean stream,
      TableConverter reading) {}

  @Override
  public Table run(Options options, Run run) {
    Map<String, Object> sources = sources(options);
    try (Database database = new Database(run)) {
      for (Map.Entry<String, Object> source : sources.entrySet()) {
        add(source.getKey(), source.getValue(), database, options, run);
      }
      return JsonTable.noteText(database.query(options.sql()), run);
    } catch (IOException e) {
      throw new InputException("Cannot hand the tables to DuckDB: " + e.getMessage(), e);
    }
  }

  private static Map<String, Object> sources(Options options) {
    Map<String, Object> sources = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    options.data().ifPresent(data -> sources.put("data", data.given()));
    for (TableSource table : options.table()) {
      named(table.given())
          .forEach(
              (name, value) -> {
                if (value == null
                    || sources.put(
                            name.toString(), value instanceof Path ? value.toString() : value)
                        != null) {
                  throw new InputException(
                      "The table "
                          + name
                          + (value == null
                              ? " is null: a variable is not set."
                              : " is given twice."));
                }
              });
    }
    return sources;
  }

  private static Map<?, ?> named(Object given) {
    if (given instanceof Map<?, ?> map) {
      return map;
    }
    if (given instanceof String text && text.indexOf('=') > 0 && !text.contains("\n")) {
      return Map.of(
          text.substring(0, text.indexOf('=')).strip(), text.substring(text.indexOf('=') + 1));
    }
    throw new InputException(
        "--table takes NAME=FILE, or in the console [NAME=$value] with its brackets.");
  }

  private static void add(String name, Object given, Database database, Options options, Run run)
      throws IOException {
    String file = given instanceof String text ? text : "";
    boolean parquet = file.toLowerCase(Locale.ROOT).endsWith(".parquet");
    if (!parquet && (file.isEmpty() || !options.stream())) {
      database.load(name, (Table) options.reading().convert(given, run));
      return;
    }
    if (!options.reading().equals(new TableConverter())) {
      run.warn(
          "DuckDB reads "
              + file
              + " itself, so options such as --na and --rows do not apply to it.");
    }
    try (InputStream in = run.open(file)) {
      database.scan(name, file, Unpacking.of(file, in), parquet);
    }
  }
}
