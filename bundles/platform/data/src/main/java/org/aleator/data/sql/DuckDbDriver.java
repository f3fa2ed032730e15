package org.aleator.data.sql;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.sql.Driver;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.jspecify.annotations.Nullable;

/**
 * Finds DuckDB's driver when it is first needed: in the jar or folder that {@code ALEATOR_DUCKDB}
 * names, in the distribution's folder {@code duckdb}, or on a host application's class path.
 */
final class DuckDbDriver {
  private static final String CLASS = "org.duckdb.DuckDBDriver";

  private static @Nullable Driver found;

  private DuckDbDriver() {}

  static synchronized Driver get() {
    if (found == null) {
      found = load();
    }
    return found;
  }

  private static Driver load() {
    try {
      List<URL> jars = new ArrayList<>();
      for (File jar : jars()) {
        jars.add(jar.toURI().toURL());
      }
      ClassLoader host =
          Objects.requireNonNullElse(
              Run.class.getClassLoader(), ClassLoader.getSystemClassLoader());
      ClassLoader loader =
          jars.isEmpty()
              ? host
              : new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
      return loader.loadClass(CLASS).asSubclass(Driver.class).getConstructor().newInstance();
    } catch (IOException | ReflectiveOperationException | LinkageError e) {
      throw new InputException(
          "SQL and Parquet need DuckDB, which was not found. In a checkout, run ./aleator data:query --sql 'select 1' once, which fetches it."
              + " Otherwise get the jar of org.duckdb:duckdb_jdbc from Maven Central, and put it in a folder duckdb beside bin, name it in ALEATOR_DUCKDB,"
              + " or add it to your application's class path.",
          e);
    }
  }

  private static List<File> jars() {
    String named = System.getenv().getOrDefault("ALEATOR_DUCKDB", "");
    String bundles = System.getProperty("aleator.bundles");
    File place =
        named.isEmpty() && bundles != null ? new File(bundles, "../duckdb") : new File(named);
    File[] inside = place.listFiles((folder, name) -> name.endsWith(".jar"));
    return place.isFile()
        ? List.of(place)
        : inside == null ? List.of() : Stream.of(inside).sorted().toList();
  }
}
