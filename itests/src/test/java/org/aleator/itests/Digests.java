package org.aleator.itests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.platform.Description;
import org.aleator.api.platform.Platform;
import org.aleator.api.platform.Settings;
import org.aleator.api.result.Result;
import org.aleator.embed.Aleator;

/**
 * Prints a digest of each command's example, and of each stochastic command's result under each of
 * its methods, for {@link SameBitsIT}. It fails if 1 and 5 threads give different results.
 */
final class Digests {
  private Digests() {}

  /** The declared example of each command that computes something and writes no file. */
  static List<String> examples(Platform platform) {
    return platform.commands().stream()
        .filter(command -> !command.matches("(algo|feature|job|plot|plugin):.*|rng:stream"))
        .map(command -> command + " " + platform.describe(command).example())
        .filter(line -> !line.matches(".* --(\\S*-)?(out|plot) .*"))
        .toList();
  }

  public static void main(String[] arguments) throws IOException {
    try (Platform platform = Aleator.start();
        InputStream listed = Digests.class.getResourceAsStream("/stochastic-commands.txt")) {
      examples(platform)
          .forEach(
              line -> System.out.println(line + " " + digest(platform, Arguments.words(line))));
      Map<String, Set<String>> waiting = new TreeMap<>();
      for (String line :
          new String(listed.readAllBytes(), UTF_8)
              .lines()
              .filter(text -> !text.startsWith("#"))
              .toList()) {
        List<String> words = Arguments.words(line);
        Description.Entry option = platform.describe(words.get(0)).options().get("--method");
        Set<String> methods =
            waiting.computeIfAbsent(
                words.get(0), command -> new TreeSet<>(choices(platform, command)));
        if (option == null || words.contains("--method")) {
          System.out.println(line + " " + digest(platform, words));
          methods.remove(words.get(words.indexOf("--method") + 1));
          continue;
        }
        for (String method : List.copyOf(methods)) {
          try {
            System.out.println(
                line
                    + " --method "
                    + method
                    + " "
                    + digest(
                        platform,
                        Stream.concat(words.stream(), Stream.of("--method", method)).toList()));
            methods.remove(method);
          } catch (InputException unsuited) {
            System.err.println(method + ": " + unsuited.getMessage());
          }
        }
      }
      waiting.forEach(
          (command, methods) ->
              methods.stream()
                  .filter(
                      method ->
                          waiting.keySet().stream()
                              .filter(
                                  other ->
                                      choices(platform, other).equals(choices(platform, command)))
                              .allMatch(other -> waiting.get(other).contains(method)))
                  .forEach(method -> System.out.println("never run: " + command + " " + method)));
    }
  }

  /** A command's methods. Commands that share them need run each only once between them. */
  private static List<String> choices(Platform platform, String command) {
    Description.Entry option = platform.describe(command).options().get("--method");
    return option == null ? List.of() : option.choices();
  }

  private static String digest(Platform platform, List<String> words) {
    String alone = digest(platform.call(Settings.seeded(1).threads(1), words));
    assertThat(digest(platform.call(Settings.seeded(1).threads(5), words)))
        .as("%s on 5 threads", words)
        .isEqualTo(alone);
    return alone;
  }

  private static String digest(Result<?> result) {
    assertThat(result.partial()).as("%s", result.warnings()).isPresent();
    return result.status() + " " + result.fields().without("provenance").toString().hashCode();
  }
}
