package org.aleator.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.montecarlo.MeanEstimator;
import org.aleator.api.platform.Platform;
import org.aleator.embed.Aleator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plugins as OSGi bundles: their references, their life cycle, and their addresses. */
class BundleLifeIT {
  private static final String MEAN = "montecarlo:mean --f x --draw 'x ~ normal(0, 1)' --n 10";

  @TempDir Path scratch;

  private static String command(String name, String references, String answer) {
    return """
        @Component @Command(name = "NAME", summary = "A test")
        public final class Show implements Operation<Show.Options> {
          public record Options() {}
          REFERENCES
          public Object run(Options options, Run run) { return ANSWER; }
        }"""
        .replace("NAME", name)
        .replace("REFERENCES", references)
        .replace("ANSWER", answer);
  }

  private static Object value(Platform platform, String command) {
    return platform.call(command, Arguments.none()).fields().get("value");
  }

  @Test
  void referencesBindTheDefaultAndSurviveASwapAndARestart() {
    TestBundle provider = new TestBundle(scratch, "provider");
    String references =
        "@Reference Platform platform; @Reference Generator generator; @Reference(target = \"(aleator.name=own)\") MeanEstimator own;";
    String answer =
        "generator.getClass().getSimpleName() + ' ' + Math.round(own.estimate(stream -> 0, 1, run).estimate())";
    try (Platform platform = Aleator.start(scratch)) {
      platform.install(provider.build(1, TestBundle.estimator("own", 1)));
      platform.install(
          new TestBundle(scratch, "consumer").build(1, command("own:show", references, answer)));
      assertThat(value(platform, "own:show")).isEqualTo("Xoshiro256PlusPlus 1");
      platform.install(provider.build(2, TestBundle.estimator("own", 2)));
      assertThat(value(platform, "own:show")).isEqualTo("Xoshiro256PlusPlus 2");
    }
    try (Platform platform = Aleator.start(scratch)) {
      assertThat(value(platform, "own:show")).isEqualTo("Xoshiro256PlusPlus 2");
    }
  }

  @Test
  void aBundleThatOnlyConsumesIsAcceptedAndACorruptOneIsNot() throws IOException {
    try (Platform platform = Aleator.start()) {
      platform.install(
          new TestBundle(scratch, "listener")
              .build(
                  1,
                  "@Component(immediate = true) public final class Listener { @Reference Platform platform; }"));
      Path jar =
          new TestBundle(scratch, "torn")
              .build(1, TestBundle.estimator("torn", 1), command("torn:show", "", "1"));
      try (FileSystem zip = FileSystems.newFileSystem(jar)) {
        Path file = zip.getPath("OSGI-INF/torn.Show.xml");
        Files.writeString(file, Files.readString(file).substring(0, 200));
      }
      assertThatThrownBy(() -> platform.install(jar))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("corrupt");
      assertThat(platform.run(run -> run.has(MeanEstimator.class, "torn")).answer()).isFalse();
    }
  }

  @Test
  void aDisabledPluginIsKeptOutOfServiceAcrossRestarts() {
    Arguments plugin = Arguments.of("plugin", "resting");
    try (Platform platform = Aleator.start(scratch)) {
      platform.install(new TestBundle(scratch, "resting").build(1, command("rest:show", "", "7")));
      platform.call("plugin:disable", plugin).answer();
      assertThat(platform.commands()).doesNotContain("rest:show");
    }
    try (Platform platform = Aleator.start(scratch)) {
      assertThat(platform.commands()).doesNotContain("rest:show");
      assertThat(platform.call("plugin:list", Arguments.none()).fields().get("plugins", 0, "state"))
          .isEqualTo("disabled");
      platform.call("plugin:enable", plugin).answer();
    }
    try (Platform platform = Aleator.start(scratch)) {
      assertThat(value(platform, "rest:show")).isEqualTo(7L);
      platform.call("plugin:disable", plugin).answer();
      platform.call("plugin:remove", plugin).answer();
    }
    assertThat(scratch.resolve("plugins/v1")).isEmptyDirectory();
  }

  @Test
  void gogosOwnCommandsSeeStopAndStartTheAreas() {
    Launcher.Exit exit =
        Launcher.in(scratch)
            .run(
                "",
                "lb -s\ninspect cap service org.aleator.rng\nheaders 0\nstop org.aleator.montecarlo\n"
                    + MEAN
                    + "\neach ($.context getBundles) { if { ($it getSymbolicName) equals org.aleator.montecarlo } { start ($it getBundleId) } }\n"
                    + MEAN
                    + "\n");
    assertThat(exit.out())
        .as("%s", exit)
        .containsPattern("Active.*org.aleator.learning")
        .contains("org.aleator.api.rng.Generator", "Bundle-SymbolicName", "estimate");
    assertThat(exit.err().strip())
        .hasLineCount(1)
        .contains("org.aleator.montecarlo, which is stopped");
  }

  @Test
  void anAddressResolvesThroughTheUsersSettingsWithTheBundlesThatItNeeds() throws IOException {
    Path library =
        new TestBundle(scratch, "needed")
            .header("Export-Package", "needed")
            .build(1, "public final class Answer { public static int get() { return 42; } }");
    publish("needed", library);
    publish(
        "idle",
        new TestBundle(scratch, "idle")
            .header("Export-Package", "idle")
            .build(1, "public final class Idle {}"));
    publish(
        "asker",
        new TestBundle(scratch, "asker")
            .needs(library)
            .build(1, command("ask:show", "", "needed.Answer.get()")),
        "needed",
        "idle");
    Files.writeString(
        Files.createDirectories(scratch.resolve(".m2")).resolve("settings.xml"),
        "<settings><mirrors><mirror><id>own</id><mirrorOf>*</mirrorOf><url>"
            + scratch.resolve("repository").toUri()
            + "</url></mirror></mirrors></settings>");
    ProcessBuilder console = Launcher.in(scratch.resolve("home")).builder("");
    console.environment().put("ALEATOR_OPTS", "-Duser.home=" + scratch);
    Launcher.Exit exit =
        Launcher.run(
            console,
            "plugin:install mvn:shop/asker/1\nask:show\nplugin:install mvn:shop/absent/1\n");
    assertThat(exit.out()).as("%s", exit).contains("42");
    assertThat(exit.err().strip()).hasLineCount(1).startsWith("Cannot resolve shop:absent:1");
    assertThat(scratch.resolve("home/plugins/v1").toFile().list())
        .hasSize(2)
        .allMatch(name -> name.matches("\\d-(asker|needed).jar"));
  }

  private void publish(String artifact, Path jar, String... needs) throws IOException {
    Path folder = Files.createDirectories(scratch.resolve("repository/shop/" + artifact + "/1"));
    Files.copy(jar, folder.resolve(artifact + "-1.jar"));
    String coordinates = "<groupId>shop</groupId><artifactId>%s</artifactId><version>1</version>";
    Files.writeString(
        folder.resolve(artifact + "-1.pom"),
        "<project><modelVersion>4.0.0</modelVersion>"
            + coordinates.formatted(artifact)
            + "<dependencies>"
            + Arrays.stream(needs)
                .map(name -> "<dependency>" + coordinates.formatted(name) + "</dependency>")
                .collect(Collectors.joining())
            + "</dependencies></project>");
  }
}
