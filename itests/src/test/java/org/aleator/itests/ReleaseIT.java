package org.aleator.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.aleator.api.Arguments;
import org.aleator.api.Converter;
import org.aleator.api.platform.Platform;
import org.aleator.api.platform.Settings;
import org.aleator.api.result.Fields;
import org.aleator.embed.Aleator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Scripts and files of the last release keep working. With -Drewrite the list of names is written
 * afresh.
 */
class ReleaseIT {
  private static final Path NAMES = Path.of("config/command-baseline.txt");
  private static final Path STORED = Path.of("itests/src/test/resources/released");
  private static Platform platform;

  @BeforeAll
  static void start() {
    platform = Aleator.start();
  }

  @AfterAll
  static void stop() {
    platform.close();
  }

  /**
   * Each kind with its algorithms, and each command with its options, their choices, and its
   * example's fields.
   */
  private static Map<String, Set<String>> names() {
    Map<String, Set<String>> names = new TreeMap<>();
    for (Object row :
        (List<?>) platform.call("algo:list", Arguments.none()).fields().get("algorithms")) {
      Fields algorithm = (Fields) row;
      names
          .computeIfAbsent("kind:" + algorithm.get("kind"), kind -> new TreeSet<>())
          .add((String) algorithm.get("name"));
    }
    for (String command : platform.commands()) {
      Set<String> own = names.computeIfAbsent(command, name -> new TreeSet<>());
      platform
          .describe(command)
          .options()
          .forEach(
              (option, entry) -> {
                own.add(option);
                entry.choices().forEach(choice -> own.add(option + "=" + choice));
              });
    }
    for (String example : Digests.examples(platform)) {
      List<String> words = Arguments.words(example);
      names
          .get(words.get(0))
          .addAll(platform.call(Settings.seeded(1), words).fields().asMap().keySet());
    }
    return names;
  }

  @Test
  void namesAreOnlyAdded() throws IOException {
    Map<String, Set<String>> now = names();
    if (System.getProperty("rewrite") != null) {
      Files.write(
          NAMES,
          now.keySet().stream().map(key -> key + " " + String.join(" ", now.get(key))).toList());
    }
    for (String line : Files.readAllLines(NAMES)) {
      List<String> words = List.of(line.split(" "));
      assertThat(now.get(words.get(0)))
          .as(words.get(0))
          .containsAll(words.subList(1, words.size()));
    }
  }

  static List<Path> results() throws IOException {
    try (Stream<Path> files = Files.walk(STORED)) {
      return files.filter(file -> file.toString().endsWith(".json")).sorted().toList();
    }
  }

  /**
   * These results were saved by a release, and are never written again. Some read the fits and
   * draws beside them, so replaying those shows that the stored forms still mean the same.
   */
  @ParameterizedTest
  @MethodSource("results")
  void aStoredResultOpensAndReplays(Path file) {
    Fields stored =
        platform
            .run(run -> (Fields) run.use(Converter.class, "document").convert(file.toString(), run))
            .answer();
    Fields again =
        (Fields)
            platform
                .call("job:replay", Arguments.of("result", file.toString()))
                .fields()
                .get("replayed");
    assertThat(again.asMap().keySet()).containsAll(stored.without("provenance").asMap().keySet());
    Object[] main =
        Stream.of("estimate", "values")
            .filter(stored.asMap()::containsKey)
            .map(name -> new Object[] {name})
            .findFirst()
            .orElse(new Object[] {"parameters", "x"});
    if (stored.get(main) instanceof List<?> items && items.get(0) instanceof String) {
      assertThat(again.get(main)).isEqualTo(items);
    } else {
      assertThat(again.numbers(main)).containsExactly(stored.numbers(main), within(1e-4));
    }
  }
}
