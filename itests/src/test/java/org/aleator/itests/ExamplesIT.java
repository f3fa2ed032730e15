package org.aleator.itests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aleator.api.Arguments;
import org.aleator.api.platform.Platform;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.embed.Aleator;
import org.aleator.internal.Console;
import org.aleator.internal.Invocation;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The example in each command's help works, and so does each script in examples/. */
class ExamplesIT {
  private static Platform platform;

  @BeforeAll
  static void start() {
    platform = Aleator.start();
  }

  @AfterAll
  static void stop() {
    platform.close();
  }

  /** The commands that act on a home or a session have tests of their own. */
  static List<String> commands() {
    return platform.commands().stream()
        .filter(
            name ->
                !name.matches(
                    "plugin:(new|install|remove|disable|enable)|job:(cancel|replay)|algo:use"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void theExampleInTheHelpGivesAnAnswer(String command, @TempDir Path scratch) {
    List<String> words =
        new ArrayList<>(Arguments.words(command + " " + platform.describe(command).example()));
    for (int i = 1; i < words.size(); i++) {
      if (words.get(i - 1).matches("--out|--plot")) {
        words.set(i, scratch.resolve(words.get(i)).toString());
      }
    }
    Result<?> result = new Invocation(platform, words).run(System.err, false, () -> false);
    assertThat(result.status()).as("%s", result.warnings()).isEqualTo(Status.OK);
  }

  static List<Path> scripts() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("examples"))) {
      return files.filter(file -> file.toString().endsWith(".gosh")).sorted().toList();
    }
  }

  /** A script's lines of the form "#> pattern" say what its output must contain. */
  @ParameterizedTest
  @MethodSource("scripts")
  void theScriptPrintsWhatItSays(Path script) throws IOException {
    List<String> expected =
        Files.readAllLines(script).stream()
            .filter(line -> line.startsWith("#> "))
            .map(line -> line.substring(3))
            .toList();
    PrintStream standard = System.out;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    System.setOut(new PrintStream(out, true, UTF_8));
    try {
      assertThat(
              platform
                  .run(run -> run.use(Console.class))
                  .answer()
                  .runScript(platform, script, List.of(), () -> false))
          .isZero();
    } finally {
      System.setOut(standard);
    }
    assertThat(expected)
        .isNotEmpty()
        .allSatisfy(pattern -> assertThat(out.toString(UTF_8)).containsPattern(pattern));
  }
}
