package org.aleator.embed;

import java.nio.file.Path;
import java.util.Map;
import org.aleator.api.platform.Platform;

/**
 * Starts a platform.
 *
 * <pre>{@code
 * try (var platform = Aleator.start()) {
 *   MeanEstimate pi = platform.run(Settings.seeded(1), run -> run.use(MeanEstimator.class)
 *       .estimate(s -> Math.hypot(s.uniform(), s.uniform()) < 1 ? 4 : 0, 1_000_000, run)).answer();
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
    return Host.start(Map.of());
  }

  /** A platform that keeps its plugins in this folder, and starts with those that are there. */
  public static Platform start(Path home) {
    return Host.start(Map.of("aleator.home", home.toAbsolutePath().toString()));
  }
}
