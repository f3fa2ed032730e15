package org.aleator.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleator.api.Arguments;
import org.aleator.api.platform.Cluster;
import org.aleator.api.platform.Platform;
import org.aleator.api.platform.Settings;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Result;
import org.aleator.embed.Aleator;
import org.junit.jupiter.api.Test;

/** The platform as a guest in somebody's JVM. */
class EmbeddingIT {
  private static final Arguments CI =
      Arguments.of("data", "examples/data/patients.csv").and("stat", "median(days)").and("seed", 1);

  private static Fields bits(Result<?> result) {
    return result.fields().without("provenance");
  }

  @Test
  void twoPlatformsCoexistServeManyThreadsAndLeaveNothing() throws InterruptedException {
    Set<Thread> threads = Thread.getAllStackTraces().keySet();
    PrintStream out = System.out;
    Set<Path> temporary;
    ExecutorService callers = Executors.newFixedThreadPool(6);
    Set<Path> before = temporaryFolders();
    try (Platform one = Aleator.start();
        Platform two = Aleator.start()) {
      temporary = temporaryFolders();
      two.call("algo:use", Arguments.of("kind", "rng").and("name", "mt19937"));
      List<CompletableFuture<Fields>> results =
          Stream.generate(
                  () ->
                      CompletableFuture.supplyAsync(
                          () -> bits(one.call("bootstrap:ci", CI)), callers))
              .limit(12)
              .toList();
      assertThat(results.stream().map(CompletableFuture::join).distinct())
          .singleElement()
          .isNotEqualTo(bits(two.call("bootstrap:ci", CI)));
    }
    callers.shutdown();
    assertThat(System.out).isSameAs(out);
    assertThat(temporary.stream().filter(folder -> !before.contains(folder) && isOurs(folder)))
        .hasSize(2)
        .noneMatch(Files::exists);
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (!threads.contains(thread)) {
        thread.join(2000);
        assertThat(thread.isAlive()).as(thread.getName()).isFalse();
      }
    }
  }

  private static boolean isOurs(Path folder) {
    return folder
        .getFileName()
        .toString()
        .startsWith("aleator-" + ProcessHandle.current().pid() + "-");
  }

  private static Set<Path> temporaryFolders() {
    return Arrays.stream(new File(System.getProperty("java.io.tmpdir")).listFiles())
        .map(File::toPath)
        .collect(Collectors.toSet());
  }

  @Test
  void blocksTravelAsDataAndGiveTheSameBits() {
    try (Platform driver = Aleator.start();
        Platform worker = Aleator.start()) {
      AtomicInteger sent = new AtomicInteger();
      Cluster cluster =
          (blocks, merge, run) -> {
            for (long from = blocks.from(); from < blocks.to(); from += 20) {
              sent.incrementAndGet();
              worker
                  .runBlocks(copied(blocks.range(from, Math.min(blocks.to(), from + 20))))
                  .forEach(merge);
            }
          };
      assertThat(bits(driver.call(Settings.defaults().cluster(cluster), "bootstrap:ci", CI)))
          .isEqualTo(bits(driver.call("bootstrap:ci", CI)));
      assertThat(sent).hasValueGreaterThan(1);
    }
  }

  private static Cluster.Blocks copied(Cluster.Blocks blocks) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(blocks);
      out.flush();
      return (Cluster.Blocks)
          new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  @Test
  void theExampleRunsFromAClassPathAndFromAFatJar() {
    String built = System.getProperty("build.folder");
    String jar = "examples/host-app/" + built + "/example-host-app-" + Launcher.VERSION;
    String plugin = "examples/plugin/" + built + "/example-plugin-" + Launcher.VERSION + ".jar";
    String classPath =
        String.join(
            File.pathSeparator,
            jar + ".jar",
            Launcher.UNPACKED + "/lib/*",
            "features/" + built + "/aleator-features-" + Launcher.VERSION + "-bundles.jar");
    String java = System.getProperty("java.home") + "/bin/java";
    for (List<String> command :
        List.of(
            List.of(java, "-cp", classPath, "org.aleator.example.host.HostApp", plugin),
            List.of(java, "-jar", jar + "-boot.jar", plugin))) {
      Launcher.Exit exit = Launcher.run(new ProcessBuilder(command), "");
      assertThat(exit.out())
          .as("%s", exit)
          .contains("standard error 23", "range=[16.0, 197.0]", "steffensen", "numerics: 1.0");
    }
  }
}
