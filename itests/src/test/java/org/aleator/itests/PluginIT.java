package org.aleator.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.aleator.api.Arguments;
import org.aleator.api.platform.Platform;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.embed.Aleator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plugin's life, as its author and its users see it. */
class PluginIT {
  private static final Path EXAMPLE =
      Path.of(
          "examples/plugin",
          System.getProperty("build.folder"),
          "example-plugin-" + Launcher.VERSION + ".jar");

  @TempDir Path scratch;

  @Test
  void aNewProjectBuildsInstallsAndPersists() throws IOException {
    Launcher aleator = Launcher.in(scratch.resolve("home"));
    Path project = scratch.resolve("my plugin");
    assertThat(aleator.run("plugin:new --kind rng --name my-rng --dir '" + project + "'").status())
        .isZero();
    ProcessBuilder maven =
        new ProcessBuilder(
                System.getProperty("maven.home") + "/bin/mvn",
                "-B",
                "-q",
                "-Dmaven.repo.local=" + System.getProperty("maven.repository"),
                "package")
            .directory(project.toFile());
    maven.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Launcher.Exit built = Launcher.run(maven, "");
    assertThat(built.status()).as("%s", built).isZero();
    assertThat(project.resolve("target").toFile().list((dir, name) -> name.endsWith(".jar")))
        .containsExactly("my-rng-1.0.0.jar");
    assertThat(aleator.run("plugin:install '" + project + "/target/my-rng-1.0.0.jar'").out())
        .contains("rng my-rng");
    // What a kill in the middle of an install leaves, and a jar that has since been damaged.
    Files.writeString(scratch.resolve("home/plugins/v1/5f.part"), "half");
    Files.writeString(scratch.resolve("home/plugins/v1/7-damaged.jar"), "half");
    Launcher.Exit used =
        aleator.run(
            "",
            "rng:draw --help\nrng:draw --method my-rng --rounds 2 --n 3\nplugin:list\nplugin:remove my-rng\n");
    assertThat(used.status()).as("%s", used).isZero();
    assertThat(used.out()).contains("--rounds", "A scrambled counter", "damaged did not start");
    assertThat(aleator.run("rng:draw --method my-rng").status()).isEqualTo(2);
  }

  @Test
  void theSourceForEveryKindCompilesAndInstalls() throws IOException {
    try (Platform platform = Aleator.start()) {
      List<String> kinds = new ArrayList<>(List.of("command", "function", "conformance"));
      ((List<?>) platform.call("algo:list", Arguments.none()).fields().get("algorithms"))
          .stream().map(row -> (String) ((Fields) row).get("kind")).distinct().forEach(kinds::add);
      List<String> sources = new ArrayList<>();
      for (int i = 0; i < kinds.size(); i++) {
        platform
            .call(
                "plugin:new",
                Arguments.of("kind", kinds.get(i))
                    .and("name", "new" + i)
                    .and("dir", scratch.resolve("p" + i)))
            .answer();
        sources.add(
            Files.readString(
                    scratch.resolve("p" + i + "/src/main/java/example/New" + i + "Plugin.java"))
                .replace("package example;", "")
                .replaceAll("(?s)/\\*\\*.*?\\*/", ""));
      }
      Result<?> installed =
          platform.call(
              "plugin:install",
              Arguments.of(
                  "file",
                  new TestBundle(scratch, "example").build(1, sources.toArray(String[]::new))));
      assertThat(((String) installed.fields().get("offers")).split(", ")).hasSameSizeAs(kinds);
      assertThat(
              platform
                  .call(
                      "algo:check",
                      Arguments.of("kind", "integrator")
                          .and("name", "new" + kinds.indexOf("integrator")))
                  .status())
          .isEqualTo(Status.OK);
    }
  }

  @Test
  void aJarDroppedIntoDeployIsPickedUpOnce() throws Exception {
    try (Platform platform = Aleator.start(scratch)) {
      CompletableFuture<String> news = new CompletableFuture<>();
      Platform.Registration watch = platform.watchDeployFolder(news::complete);
      Files.copy(EXAMPLE, scratch.resolve("deploy/example.jar"));
      assertThat(news.get(60, TimeUnit.SECONDS)).startsWith("Installed org.example.plugin");
      watch.close();
      assertThat(
              platform
                  .call("algo:check", Arguments.of("kind", "root-finder").and("name", "steffensen"))
                  .warnings())
          .isEmpty();
      assertThat(
              platform
                  .call(
                      "optimize:root",
                      Arguments.of("f", "sinc(x)").and("start", "x=3").and("method", "steffensen"))
                  .number("estimate", "x"))
          .isCloseTo(Math.PI, within(1e-12));
      platform.call("plugin:remove", Arguments.of("plugin", "org.example.plugin")).answer();
      platform.watchDeployFolder(message -> {}).close();
      assertThat((List<?>) platform.call("plugin:list", Arguments.none()).fields().get("plugins"))
          .isEmpty();
    }
  }

  @Test
  void replayNamesWhatChanged() throws IOException {
    Path data = Files.writeString(scratch.resolve("x.csv"), "x\n1\n2\n7\n");
    Arguments saved = Arguments.of("result", scratch.resolve("r.json"));
    try (Platform platform = Aleator.start()) {
      platform.call(
          "bootstrap:ci",
          Arguments.of("data", data)
              .and("stat", "mean(x)")
              .and("with", "rng=mt19937")
              .and("out", scratch.resolve("r.json")));
      assertThat(platform.call("job:replay", saved).fields().get("identical")).isEqualTo(true);
      Files.writeString(data, "x\n1\n2\n8\n");
      Fields changed = platform.call("job:replay", saved).fields();
      assertThat(changed.get("identical")).isEqualTo(false);
      assertThat(changed.get("changed").toString()).contains("x.csv has changed");

      platform.install(
          new TestBundle(scratch, "swap").build(1, TestBundle.estimator("swapped", 1)));
      platform.call(
          "montecarlo:mean",
          Arguments.of("f", "x")
              .and("draw", "x ~ normal(0, 1)")
              .and("method", "swapped")
              .and("shift", 3)
              .and("out", scratch.resolve("r.json")));
      platform.install(
          new TestBundle(scratch, "swap").build(2, TestBundle.estimator("swapped", 2)));
      assertThat(platform.call("job:replay", saved).warnings())
          .singleElement()
          .asString()
          .contains("was from swap 1.0.0, and is now from swap 2.0.0");
    }
  }
}
