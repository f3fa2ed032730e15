package org.aleator.api.platform;

import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.aleator.api.InputException;

/** How a job is run: the options that every command has. Immutable; each setter returns a copy. */
public final class Settings {
  private static final Settings DEFAULTS = new Settings();

  private OptionalLong seed = OptionalLong.empty();
  private OptionalInt threads = OptionalInt.empty();
  private Optional<Duration> timeout = Optional.empty();
  private Map<String, String> choices = Map.of();
  private Optional<Cluster> cluster = Optional.empty();
  private Watcher watcher = new Watcher() {};

  private Settings() {}

  /** A seed picked at random, all cores, no time limit, and the default algorithms. */
  public static Settings defaults() {
    return DEFAULTS;
  }

  /** The defaults, with this seed. */
  public static Settings seeded(long seed) {
    return DEFAULTS.seed(seed);
  }

  /** With this seed. */
  public Settings seed(long value) {
    return changed(copy -> copy.seed = OptionalLong.of(value));
  }

  /** The seed, if one was given. */
  public OptionalLong seed() {
    return seed;
  }

  /** With at most this many threads. The result does not depend on it. */
  public Settings threads(int count) {
    if (count < 1) {
      throw new InputException("The number of threads must be at least 1, not " + count + ".");
    }
    return changed(copy -> copy.threads = OptionalInt.of(count));
  }

  /** The most threads, if given. */
  public OptionalInt threads() {
    return threads;
  }

  /** With the job cancelled after this long. */
  public Settings timeout(Duration limit) {
    return changed(copy -> copy.timeout = Optional.of(limit));
  }

  /** The time limit, if there is one. */
  public Optional<Duration> timeout() {
    return timeout;
  }

  /** With the named algorithm serving its kind, as {@code --with KIND=NAME} does. */
  public Settings with(String kind, String algorithm) {
    Map<String, String> more = new TreeMap<>(choices);
    more.put(kind, algorithm);
    return changed(copy -> copy.choices = Collections.unmodifiableMap(more));
  }

  /** The algorithm chosen for each kind. */
  public Map<String, String> choices() {
    return choices;
  }

  /** With a command's replicated blocks run by this cluster. */
  public Settings cluster(Cluster value) {
    return changed(copy -> copy.cluster = Optional.of(value));
  }

  /** The cluster, if there is one. */
  public Optional<Cluster> cluster() {
    return cluster;
  }

  /** With this watcher. */
  public Settings watcher(Watcher value) {
    return changed(copy -> copy.watcher = value);
  }

  /** Who watches the job. */
  public Watcher watcher() {
    return watcher;
  }

  private Settings changed(Consumer<Settings> change) {
    Settings copy = new Settings();
    copy.seed = seed;
    copy.threads = threads;
    copy.timeout = timeout;
    copy.choices = choices;
    copy.cluster = cluster;
    copy.watcher = watcher;
    change.accept(copy);
    return copy;
  }
}
