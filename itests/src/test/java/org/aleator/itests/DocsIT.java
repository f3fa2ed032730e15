package org.aleator.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Arguments;
import org.aleator.api.platform.Platform;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.embed.Aleator;
import org.aleator.internal.Invocation;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The commands in the docs' sh blocks work, their links lead somewhere, and the guides' code is
 * that of the examples.
 */
class DocsIT {
  static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md"), Path.of("CONTRIBUTING.md")),
              files.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  static List<String> blocks(Path page, String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(page))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  /**
   * The words of a page's commands. The files that they write, and later read, are moved to a
   * scratch folder.
   */
  static List<List<String>> commands(Path page, Path scratch) throws IOException {
    Set<String> written = new HashSet<>();
    List<List<String>> commands = new ArrayList<>();
    for (String line :
        blocks(page, "sh").stream()
            .flatMap(block -> block.replace("\\\n", " ").lines())
            .filter(line -> line.startsWith("./aleator "))
            .toList()) {
      List<String> words = Arguments.words(line.substring("./aleator ".length()));
      IntStream.range(1, words.size())
          .filter(i -> words.get(i - 1).matches("--(.*-)?(out|plot|save.*)"))
          .mapToObj(words::get)
          .forEach(written::add);
      commands.add(
          words.stream()
              .map(word -> written.contains(word) ? scratch.resolve(word).toString() : word)
              .toList());
    }
    return commands;
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandsWorkAndLinksLeadSomewhere(Path page, @TempDir Path scratch) throws IOException {
    try (Platform platform = Aleator.start()) {
      for (List<String> words : commands(page, scratch)) {
        if (words.get(0).endsWith(".gosh")) {
          assertThat(Path.of(words.get(0))).exists();
        } else {
          Invocation invocation = new Invocation(platform, words);
          Result<?> result =
              invocation.help().isPresent()
                  ? platform.run(run -> true)
                  : invocation.run(System.err, false, () -> false);
          assertThat(result.status()).as("%s: %s", words, result.warnings()).isEqualTo(Status.OK);
        }
      }
    }
    Pattern.compile("]\\(([\\w./-]+\\.\\w+)[#)]")
        .matcher(Files.readString(page))
        .results()
        .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
  }

  @ParameterizedTest
  @CsvSource({
    "docs/plugins.md, examples/plugin/src/main/java/org/aleator/example/plugin/Steffensen.java",
    "docs/embedding.md, examples/host-app/src/main/java/org/aleator/example/host/Tour.java"
  })
  void theGuidesQuoteTheExamples(Path page, Path source) throws IOException {
    assertThat(blocks(page, "java"))
        .isNotEmpty()
        .allSatisfy(code -> assertThat(Files.readString(source)).containsIgnoringWhitespaces(code));
  }
}
