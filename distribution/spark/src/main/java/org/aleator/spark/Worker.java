package org.aleator.spark;

import java.io.IOException;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.aleator.api.InputException;
import org.aleator.api.platform.Cluster;
import org.aleator.api.platform.Platform;
import org.aleator.embed.Aleator;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;

/** What an executor runs: a range of blocks, on a platform that has the job's plugins. */
final class Worker implements Function<long[], Worker.Outcome> {
  private static final long serialVersionUID = 1;

  /**
   * An executor keeps a platform for each set of plugins that it has been sent, so that compiled
   * code stays warm.
   */
  private static final Map<List<ByteBuffer>, Platform> PLATFORMS = new HashMap<>();

  private final Broadcast<Cluster.Blocks> shared;

  /** Bad input comes back as data, since Spark would answer an exception by trying again. */
  record Outcome(List<Cluster.Part> done, String refusal) implements Serializable {
    void parts(Consumer<Cluster.Part> merge) {
      if (!refusal.isEmpty()) {
        throw new InputException(refusal);
      }
      done.forEach(merge);
    }
  }

  Worker(Broadcast<Cluster.Blocks> shared) {
    this.shared = shared;
  }

  @Override
  public Outcome call(long[] range) throws IOException {
    Cluster.Blocks blocks = shared.value();
    try {
      return new Outcome(
          platformWith(blocks.plugins()).runBlocks(blocks.range(range[0], range[1])), "");
    } catch (InputException e) {
      return new Outcome(List.of(), String.valueOf(e.getMessage()));
    }
  }

  private static synchronized Platform platformWith(List<byte[]> plugins) throws IOException {
    List<ByteBuffer> key = plugins.stream().map(ByteBuffer::wrap).toList();
    Platform platform = PLATFORMS.get(key);
    if (platform == null) {
      platform = Aleator.start();
      Runtime.getRuntime().addShutdownHook(new Thread(platform::close));
      for (byte[] plugin : plugins) {
        Path jar = Files.createTempFile("aleator", ".jar");
        try {
          platform.install(Files.write(jar, plugin));
        } finally {
          Files.delete(jar);
        }
      }
      PLATFORMS.put(key, platform);
    }
    return platform;
  }
}
