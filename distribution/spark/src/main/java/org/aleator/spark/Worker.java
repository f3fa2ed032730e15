package org.aleator.spark;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.aleator.api.InputException;
import org.aleator.api.platform.Cluster;
import org.aleator.api.platform.Platform;
import org.aleator.embed.Aleator;
import org.apache.spark.api.java.function.Function2;

/** What an executor runs: a range of blocks, on a platform that has the job's plugins. */
final class Worker implements Function2<Integer, Iterator<byte[]>, Iterator<byte[]>> {
  private static final long serialVersionUID = 1;

  /**
   * An executor keeps a platform for each set of plugins that it has been sent, so that compiled
   * code stays warm.
   */
  private static final Map<List<ByteBuffer>, Platform> PLATFORMS = new HashMap<>();

  /**
   * That of the launcher, which the compiler needs for deeply nested programs. An executor's own
   * threads have less.
   */
  static final long STACK_BYTES = 8 << 20;

  private final Parcel parcel;
  private final WavePlanner.Wave wave;

  Worker(Parcel parcel, WavePlanner.Wave wave) {
    this.parcel = parcel;
    this.wave = wave;
  }

  /** A task is an empty partition, whose number gives its range. */
  @Override
  public Iterator<byte[]> call(Integer task, Iterator<byte[]> nothing)
      throws IOException, ClassNotFoundException, InterruptedException {
    Cluster.Blocks blocks = parcel.open();
    FutureTask<TaskOutcome> work =
        new FutureTask<>(() -> run(blocks, wave.start(task), wave.start(task + 1L)));
    Thread thread = new Thread(null, work, "aleator-task", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    try {
      return List.of(work.get().encoded()).iterator();
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    } finally {
      work.cancel(true);
    }
  }

  private TaskOutcome run(Cluster.Blocks blocks, long from, long to) throws IOException {
    try {
      Platform platform = platformWith(blocks.plugins());
      long begun = System.nanoTime();
      List<Cluster.Part> parts = platform.runBlocks(blocks.range(from, to));
      long done = System.nanoTime();
      if (wave.timed()) {
        platform.runBlocks(blocks.range(from, from));
      }
      return TaskOutcome.of(
          parts, wave.budget(), (done - begun) / 1e9, (System.nanoTime() - done) / 1e9);
    } catch (InputException e) {
      return new TaskOutcome(List.of(), String.valueOf(e.getMessage()), 0, 0, 0);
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
