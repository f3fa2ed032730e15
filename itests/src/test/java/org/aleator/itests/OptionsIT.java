package org.aleator.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.platform.Description;
import org.aleator.api.platform.Platform;
import org.aleator.api.platform.Settings;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Result;
import org.aleator.api.result.Tables;
import org.aleator.embed.Aleator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No command takes a number or a switch in silence and then ignores it. */
class OptionsIT {
  private static final Platform PLATFORM = Aleator.start();

  /** Safeguards, which are read, but which an easy example never needs. */
  private static final Pattern SLACK =
      Pattern.compile("--(max-iterations|max-steps|tolerance|starts)");

  /** Options that are read, but cannot change these examples' results. */
  private static final Set<String> IDLE_IN_THE_EXAMPLE =
      Set.of(
          "data:correlation --pairwise",
          "data:query --stream",
          "plot:bar --keep-order",
          "plot:box --keep-order",
          "signal:fft --pad",
          "signal:wht --pad");

  @AfterAll
  static void stop() {
    PLATFORM.close();
  }

  static List<String> commands() {
    return PLATFORM.commands().stream()
        .filter(name -> !name.matches("(plugin|job|algo|feature):.*|rng:stream"))
        .toList();
  }

  /** All that a result tells: its fields, and the tables that add to them. */
  private static List<Object> told(Result<?> result) {
    Tables tables = result.tables();
    return Stream.concat(
            Stream.of(
                result.fields().without("provenance"),
                result.fields().brief().without("provenance")),
            tables.names().stream()
                .filter(name -> !name.equals("fields"))
                .map(name -> (Object) Fields.of(tables.get(name))))
        .toList();
  }

  /** A value other than the default. */
  private static Optional<String> other(Description.Entry option) {
    double usual =
        option
            .byDefault()
            .filter(text -> text.matches("-?[\\d.]+(e-?\\d+)?"))
            .map(Double::parseDouble)
            .orElse(0.0);
    return switch (option.type()) {
      case "switch" -> Optional.of(String.valueOf(!option.byDefault().equals(Optional.of("true"))));
      case "integer" ->
          Optional.of(String.valueOf(usual > 4 ? (long) usual / 2 : usual == 3 ? 4 : 3));
      case "number" -> Optional.of(String.valueOf(usual == 0 ? 0.5 : 0.8 * usual));
      default -> Optional.empty();
    };
  }

  @ParameterizedTest
  @MethodSource("commands")
  void anOptionChangesTheResultOrIsNamed(String command) {
    Description description = PLATFORM.describe(command);
    List<String> example =
        Arguments.words(command + " " + description.example().replaceAll("--(out|plot) \\S+", ""));
    Set<String> shared = PLATFORM.describe("data:summary").options().keySet();
    List<Object> usual = told(PLATFORM.call(Settings.seeded(1), example));
    List<String> ignored = new ArrayList<>();
    description
        .options()
        .forEach(
            (flag, option) -> {
              Optional<String> value = other(option);
              if (value.isEmpty()
                  || !option.algorithms().isEmpty()
                  || shared.contains(flag)
                  || example.contains(flag)
                  || SLACK.matcher(flag).matches()) {
                return;
              }
              List<String> words = new ArrayList<>(example);
              words.add(flag + "=" + value.get());
              if (isTakenWithoutEffect(words, usual)
                  && !IDLE_IN_THE_EXAMPLE.contains(command + " " + flag)) {
                ignored.add(command + " " + flag);
              }
            });
    assertThat(ignored).as("Declare when these are used, by @Option(usedWith = ...)").isEmpty();
  }

  private static boolean isTakenWithoutEffect(List<String> words, List<Object> usual) {
    try {
      return told(PLATFORM.call(Settings.seeded(1), words)).equals(usual);
    } catch (InputException refused) {
      return false;
    }
  }
}
