package org.aleator.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Every command, and each method of those that draw, gives the same bits on 1 thread and on 5, with
 * the vector module and without. JDK 17 is compared with 25 where they are installed side by side
 * on x86-64, or with the JVM that the system property other.java names.
 */
class SameBitsIT {
  private static List<String> digests(String java, String... options) {
    List<String> command =
        new ArrayList<>(
            List.of(
                java,
                "-XX:+UseParallelGC",
                "-Dbuild.folder=" + System.getProperty("build.folder"),
                "-cp",
                System.getProperty("java.class.path")));
    command.addAll(List.of(options));
    command.add(Digests.class.getName());
    Launcher.Exit exit = Launcher.run(new ProcessBuilder(command), "");
    assertThat(exit.status()).as(exit.err()).isZero();
    return exit.out().lines().toList();
  }

  private static Optional<String> otherJava() throws IOException {
    int version = Runtime.version().feature();
    if (System.getProperty("other.java") != null
        || !System.getProperty("os.arch").equals("amd64")
        || (version != 17 && version != 25)) {
      return Optional.ofNullable(System.getProperty("other.java"));
    }
    try (Stream<Path> homes = Files.list(Path.of(System.getProperty("java.home")).getParent())) {
      for (Path home : homes.sorted().toList()) {
        Path release = home.resolve("release");
        if (Files.isExecutable(home.resolve("bin/java"))
            && Files.isReadable(release)
            && Files.readString(release).contains("JAVA_VERSION=\"" + (version == 17 ? 25 : 17))) {
          return Optional.of(home.resolve("bin/java").toString());
        }
      }
    }
    return Optional.empty();
  }

  @Test
  void threadsSimdAndTheJdkChangeNothing() throws IOException {
    String java = System.getProperty("java.home") + "/bin/java";
    CompletableFuture<List<String>> simd =
        CompletableFuture.supplyAsync(
            () -> digests(java, "--add-modules=jdk.incubator.vector", "-Daleator.simd=eager"));
    List<String> scalar = digests(java);
    assertThat(scalar).hasSizeGreaterThan(300).noneMatch(line -> line.startsWith("never run"));
    otherJava().ifPresent(other -> assertThat(digests(other)).containsExactlyElementsOf(scalar));
    assertThat(simd.join()).containsExactlyElementsOf(scalar);
  }
}
