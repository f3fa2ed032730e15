package org.aleator.itests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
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
          switch (url.group(2)) {
            case "aleator-api" -> Launcher.UNPACKED.resolve("lib/aleator-api.jar");
            case "aleator-karaf" -> Path.of("bundles/platform/karaf", built, jar);
            default -> Launcher.UNPACKED.resolve("bundles/" + jar);
          },
          folder.resolve(jar),
          StandardCopyOption.REPLACE_EXISTING);
    }
    Path probe = new TestBundle(karaf.resolve("probe"), "probe").build(1, PROBE);
    Path own =
        Files.writeString(
            karaf.resolve("probe.xml"),
            "<features name='probe' xmlns='http://karaf.apache.org/xmlns/features/v1.6.0'><feature name='probe' version='1'><feature>aleator</feature><feature>aleator-shell</feature><bundle>"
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
            + "\nfeaturesBoot = framework, bundle, config, probe\n");
    Files.writeString(
        karaf.resolve("etc/org.ops4j.pax.url.mvn.cfg"),
        "org.ops4j.pax.url.mvn.repositories = file:${karaf.home}/system@id=system\norg.ops4j.pax.url.mvn.localRepository = ${karaf.home}/system\n"
            + "org.ops4j.pax.url.mvn.defaultRepositories = file:${karaf.home}/system@id=system\norg.ops4j.pax.url.mvn.useFallbackRepositories = false\n");
    Files.writeString(
        karaf.resolve("etc/custom.properties"),
        "\nkaraf.shutdown.port = -1\n",
        StandardOpenOption.APPEND);
  }

  /** Karaf's console, through its standard streams. */
  private record Console(Process karaf, Path output) {
    /** Types the line until its output matches, since Karaf applies changes in the background. */
    void expect(String line, String pattern) throws Exception {
      int start = (int) Files.size(output);
      String shown = "";
      for (int wait = 0;
          wait < 300 && karaf.isAlive() && !Pattern.compile(pattern).matcher(shown).find();
          wait++) {
        if (wait % 10 == 0) {
          type(line);
        }
        Thread.sleep(100);
        shown = Files.readString(output, ISO_8859_1).substring(start);
      }
      assertThat(shown).as(line).containsPattern(pattern);
    }

    void type(String line) {
      new PrintStream(karaf.getOutputStream(), true, ISO_8859_1).println(line);
    }
  }

  @Test
  void servicesCommandsAndConfigurationWorkInKaraf(@TempDir Path karaf) throws Exception {
    prepare(karaf);
    Path output = karaf.resolve("output");
    ProcessBuilder launcher =
        new ProcessBuilder("bin/karaf")
            .directory(karaf.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    launcher
        .environment()
        .putAll(Map.of("JAVA_HOME", System.getProperty("java.home"), "KARAF_EXEC", "exec"));
    Process process = launcher.start();
    try {
      for (int wait = 0;
          wait < 900 && process.isAlive() && !Files.exists(karaf.resolve("answer"));
          wait++) {
        Thread.sleep(100);
      }
      Path log = karaf.resolve("data/log/karaf.log");
      assertThat(karaf.resolve("answer"))
          .as(
              "%s %s",
              Files.readString(output, ISO_8859_1), Files.exists(log) ? Files.readString(log) : "")
          .content()
          .containsPattern("status=ok, estimate=0\\.(499|500)");

      Console console = new Console(process, output);
      console.expect("rng:draw --n 2 --seed 7 --json", "\"seed\": ?7\\b");
      console.expect("r = (rng:draw --seed 8); echo seed is ($r provenance seed)", "seed is 8");
      console.expect("rng:draw --n 0", "at least 1");
      // Bonferroni doubles each of two p-values.
      console.expect(
          "a = (test:adjust --p 0.01,0.0321); test:adjust --data $a --method bonferroni",
          "0\\.0642");
      console.expect("test:adjust --p { echo 1 }", "A closure cannot");
      for (String command : List.of("regression:mixed", "survival:cox", "filtering:arima")) {
        console.expect(command + " --help", "Options");
      }

      console.type("config:property-set -p org.aleator seed 4711");
      console.expect("rng:draw --json", "\"seed\": ?4711");
      console.type("config:property-set -p org.aleator with rng=philox");
      console.expect("rng:draw --json", "\"philox\"");

      console.type("bundle:stop org.aleator.rng");
      console.expect("rng:lattice", "Command not found");
      console.type("bundle:start org.aleator.rng");
      console.expect("rng:draw --seed 9 --json", "\"seed\": ?9\\b");
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().waitFor();
    }
  }
}
