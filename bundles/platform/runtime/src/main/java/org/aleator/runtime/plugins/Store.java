package org.aleator.runtime.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aleator.api.InputException;

/**
 * The plugins that a home keeps, as {@code plugins/v1/RANK-NAME.jar}, with {@code .disabled} after
 * the name of one that is out of service. The folder's name is the version of this layout. A jar
 * appears or changes by one rename, so a kill at any moment leaves a home that starts.
 */
record Store(Path home) {
  private static final Pattern FILE = Pattern.compile("(\\d{1,9})-(.+)\\.jar(\\.disabled)?");

  /** A kept jar; the rank is its place in the order of first installation. */
  record Kept(long rank, String name, Path file, boolean enabled) {}

  private Path folder() {
    return home.resolve("plugins").resolve("v1");
  }

  List<Kept> list() {
    List<Kept> kept = new ArrayList<>();
    for (String file : Objects.requireNonNullElse(folder().toFile().list(), new String[0])) {
      Matcher parts = FILE.matcher(file);
      if (parts.matches()) {
        kept.add(
            new Kept(
                Long.parseLong(parts.group(1)),
                parts.group(2),
                folder().resolve(file),
                parts.group(3) == null));
      }
    }
    if (kept.size() > 1) {
      kept.sort(Comparator.comparingLong(Kept::rank).thenComparing(Kept::name));
    }
    return kept;
  }

  void put(PluginJar jar, long rank) {
    setEnabled(jar.name(), true);
    // Another process may have installed the same plugin since this one started.
    Path target =
        list().stream()
            .filter(kept -> kept.name.equals(jar.name()))
            .map(Kept::file)
            .findFirst()
            .orElse(folder().resolve(rank + "-" + jar.name() + ".jar"));
    try {
      Path partial =
          Files.createDirectories(folder())
              .resolve(Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
      try {
        Files.write(partial, jar.bytes(), StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
        Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw new InputException(
          "The plugin cannot be kept in "
              + folder()
              + ": "
              + e
              + ". Set ALEATOR_HOME to a folder that can be written.",
          e);
    }
  }

  void setEnabled(String name, boolean enabled) {
    try {
      for (Kept kept : list()) {
        if (kept.name.equals(name) && kept.enabled != enabled) {
          Files.move(
              kept.file,
              folder().resolve(kept.rank + "-" + name + (enabled ? ".jar" : ".jar.disabled")),
              StandardCopyOption.ATOMIC_MOVE);
        }
      }
    } catch (IOException e) {
      throw new InputException("The plugin cannot be changed in " + folder() + ": " + e, e);
    }
  }

  void remove(String name) {
    try {
      for (Kept kept : list()) {
        if (kept.name.equals(name)) {
          Files.deleteIfExists(kept.file);
        }
      }
    } catch (IOException e) {
      throw new InputException("The plugin cannot be removed from " + folder() + ": " + e, e);
    }
  }
}
