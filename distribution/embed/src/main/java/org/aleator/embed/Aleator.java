package org.aleator.embed;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.aleator.api.InputException;
import org.aleator.api.platform.Platform;
import org.aleator.api.platform.Settings;

/**
 * Starts a platform.
 *
 * <pre>{@code
 * try (var aleator = Aleator.start()) {
 *   Interval ci = aleator.bootstrap().of(days, Stats::median).seed(1).bca(0.95);
 * }
 * }</pre>
 *
 * <p>The SIMD kernels need the JVM option {@code --add-modules jdk.incubator.vector}. Without it
 * the results have the same bits, and take longer. The embedding guide has further options.
 */
public final class Aleator {
  private Aleator() {}

  /** A platform that keeps nothing: plugins installed in it are gone when it is closed. */
  public static Platform start() {
    return builder().start();
  }

  /** A platform that keeps its plugins in this folder, and starts with those that are there. */
  public static Platform start(Path home) {
    return builder().home(home).start();
  }

  /** Sets up a platform before it starts. */
  public static Builder builder() {
    return new Builder();
  }

  /** What a platform starts with. A job's own settings override its defaults. */
  public static final class Builder {
    private final Map<String, String> properties = new HashMap<>();
    private final Map<String, String> choices = new TreeMap<>();

    private Builder() {}

    /** Keeps the plugins in this folder, and starts with those that are there. */
    public Builder home(Path folder) {
      return set("home", folder.toAbsolutePath());
    }

    /** Lets a job use at most so many threads, in place of one for each core. */
    public Builder threads(int count) {
      return set("threads", Settings.defaults().threads(count).threads().getAsInt());
    }

    /** Cancels a job after this long. */
    public Builder timeout(Duration limit) {
      if (limit.toMillis() < 1) {
        throw new InputException("A time limit must be at least a millisecond, not " + limit + ".");
      }
      return set("timeout", limit.toMillis() + "ms");
    }

    /** Gives every job this seed, in place of one picked at random. */
    public Builder seed(long seed) {
      return set("seed", seed);
    }

    /** Makes the named algorithm the default of its kind, as {@code algo:use} does. */
    public Builder use(String kind, String algorithm) {
      choices.put(kind, kind + "=" + algorithm);
      return set("with", String.join(",", choices.values()));
    }

    private Builder set(String name, Object value) {
      properties.put("aleator." + name, value.toString());
      return this;
    }

    /**
     * Starts the platform.
     *
     * @throws InputException if a default names a kind or an algorithm that does not exist
     */
    public Platform start() {
      Platform platform = Host.start(Map.copyOf(properties));
      try {
        if (!choices.isEmpty()) {
          platform.open(Settings.defaults()).close();
        }
        return platform;
      } catch (InputException e) {
        platform.close();
        throw e;
      }
    }
  }
}
