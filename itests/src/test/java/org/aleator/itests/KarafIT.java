package org.aleator.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The features file, in a real Karaf with no remote service and no repository but local folders.
 */
class KarafIT {
  private static final String PROBE =
      """
      @Component(immediate = true) public final class Probe {
        @Activate public Probe(@Reference Platform platform, @Reference(target = "(aleator.name=plain)") MeanEstimator estimator,
            @Reference(target = "(aleator.name=xoshiro256pp)") Generator generator) throws Exception {
          Object answer = platform.run(Settings.seeded(1), run -> estimator.estimate(RandomStream::uniform, 1_000_000, run));
          java.nio.file.Files.move(java.nio.file.Files.writeString(java.nio.file.Path.of("part"), answer.toString()), java.nio.file.Path.of("answer"));
        }
      }""";

  private static void prepare(Path karaf) throws IOException {
    String built = System.getProperty("build.folder");
    assertThat(
            Launcher.run(
                    new ProcessBuilder(
                        "tar",
                        "xzf",
                        "itests/" + built + "/karaf.tar.gz",
                        "--strip-components=1",
                        "-C",
                        karaf.toString()),
                    "")
                .status())
        .isZero();
    if (Runtime.version().feature() >= 24) {
      // Karaf 4.4's launcher asks for a security manager, which these JVMs refuse.
      Path script = karaf.resolve("bin/inc");
      Files.writeString(
          script, Files.readString(script).replace("-Djava.security.manager=allow", ""));
    }
    Path features = Path.of("features", built, "features.xml").toAbsolutePath();
    for (var url :
        Pattern.compile("mvn:([^/]+)/([^/]+)/([^<]+)")
            .matcher(Files.readString(features))
            .results()
            .toList()) {
      String jar = url.group(2) + "-" + url.group(3) + ".jar";
      Path folder =
          Files.createDirectories(
              karaf
                  .resolve("system")
                  .resolve(url.group(1).replace('.', '/'))
                  .resolve(url.group(2))
                  .resolve(url.group(3)));
      Files.copy(
          Launcher.UNPACKED.resolve(
              url.group(2).equals("aleator-api") ? "lib/aleator-api.jar" : "bundles/" + jar),
          folder.resolve(jar),
          StandardCopyOption.REPLACE_EXISTING);
    }
    Path probe = new TestBundle(karaf.resolve("probe"), "probe").build(1, PROBE);
    Path own =
        Files.writeString(
            karaf.resolve("probe.xml"),
            "<features name='probe' xmlns='http://karaf.apache.org/xmlns/features/v1.6.0'><feature name='probe' version='1'><feature>aleator</feature><bundle>"
                + probe.toUri()
                + "</bundle></feature></features>");
    Properties boot = new Properties();
    boot.load(
        new StringReader(Files.readString(karaf.resolve("etc/org.apache.karaf.features.cfg"))));
    Files.writeString(
        karaf.resolve("etc/org.apache.karaf.features.cfg"),
        "featuresRepositories = "
            + boot.get("featuresRepositories")
            + ","
            + features.toUri()
            + ","
            + own.toUri()
            + "\nfeaturesBoot = framework, probe\n");
    Files.writeString(
        karaf.resolve("etc/org.ops4j.pax.url.mvn.cfg"),
        "org.ops4j.pax.url.mvn.repositories = file:${karaf.home}/system@id=system\norg.ops4j.pax.url.mvn.localRepository = ${karaf.home}/system\n"
            + "org.ops4j.pax.url.mvn.defaultRepositories = file:${karaf.home}/system@id=system\norg.ops4j.pax.url.mvn.useFallbackRepositories = false\n");
    Files.writeString(
        karaf.resolve("etc/custom.properties"),
        "\nkaraf.shutdown.port = -1\n",
        StandardOpenOption.APPEND);
  }

  @Test
  void aServiceAnswersInKaraf(@TempDir Path karaf) throws Exception {
    prepare(karaf);
    ProcessBuilder server =
        new ProcessBuilder("bin/karaf", "server")
            .directory(karaf.toFile())
            .redirectErrorStream(true)
            .redirectOutput(karaf.resolve("output").toFile());
    server
        .environment()
        .putAll(Map.of("JAVA_HOME", System.getProperty("java.home"), "KARAF_EXEC", "exec"));
    Process process = server.start();
    try {
      for (int wait = 0;
          wait < 900 && process.isAlive() && !Files.exists(karaf.resolve("answer"));
          wait++) {
        Thread.sleep(100);
      }
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().waitFor();
    }
    Path log = karaf.resolve("data/log/karaf.log");
    assertThat(karaf.resolve("answer"))
        .as(
            "%s %s",
            Files.readString(karaf.resolve("output")),
            Files.exists(log) ? Files.readString(log) : "")
        .content()
        .containsPattern("status=ok, estimate=0\\.(499|500)");
  }
}
