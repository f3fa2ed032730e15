package org.aleator.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/**
 * Every command that draws, under each method that suits one of its examples, gives the same bits
 * on 1 thread without the vector module as on 5 with it. The system property other.java may name a
 * second JVM to compare with.
 */
class SameBitsIT {
  private static List<String> digests(String java, int threads, String... options) {
    List<String> command =
        new ArrayList<>(
            List.of(
                java,
                "-XX:+UseParallelGC",
                "-Dbuild.folder=" + System.getProperty("build.folder"),
                "-cp",
                System.getProperty("java.class.path")));
    command.addAll(List.of(options));
    command.addAll(List.of(Digests.class.getName(), Integer.toString(threads)));
    Launcher.Exit exit = Launcher.run(new ProcessBuilder(command), "");
    assertThat(exit.status()).as(exit.err()).isZero();
    return exit.out().lines().toList();
  }

  @Test
  void threadsAndSimdChangeNothing() {
    String java = System.getProperty("java.home") + "/bin/java";
    CompletableFuture<List<String>> simd =
        CompletableFuture.supplyAsync(
            () -> digests(java, 5, "--add-modules=jdk.incubator.vector", "-Daleator.simd=eager"));
    List<String> scalar = digests(java, 1);
    assertThat(scalar).hasSizeGreaterThan(100).noneMatch(line -> line.startsWith("never run"));
    assertThat(simd.join()).containsExactlyElementsOf(scalar);
    if (System.getProperty("other.java") != null) {
      assertThat(digests(System.getProperty("other.java"), 2)).containsExactlyElementsOf(scalar);
    }
  }
}
