package org.aleator.runtime.options;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleator.api.Arguments;
import org.aleator.api.Option;

/**
 * Finds the options that were given, but have no effect beside the others: see {@link
 * Option#usedWith}.
 */
final class UsageConditions {
  private static final Pattern TEST = Pattern.compile("(!?)([a-z][a-z0-9-]*)(?:(!?=)(\\S+))?");

  private final Arguments arguments;
  private final Function<String, Optional<String>> defaults;

  private record Test(String option, boolean negated, List<String> values) {
    static Test parse(String text) {
      Matcher parts = TEST.matcher(text);
      if (!parts.matches()) {
        throw new IllegalStateException("usedWith cannot read the test \"" + text + "\"");
      }
      return new Test(
          parts.group(2),
          !parts.group(1).isEmpty() || "!=".equals(parts.group(3)),
          parts.group(4) == null ? List.of() : List.of(parts.group(4).split("\\|", -1)));
    }

    /** That an option is given goes without saying beside a test of its value. */
    boolean isImpliedBy(List<Test> others) {
      return values.isEmpty()
          && !negated
          && others.stream()
              .anyMatch(
                  other ->
                      other.option.equals(option) && !other.values.isEmpty() && !other.negated);
    }

    String inWords() {
      if (values.isEmpty()) {
        return (negated ? "without --" : "with --") + option;
      }
      return "with --" + option + (negated ? " other than " : " ") + String.join(" or ", values);
    }
  }

  /** For these arguments, and the default of each option where it is known. */
  UsageConditions(Arguments arguments, Function<String, Optional<String>> defaults) {
    this.arguments = arguments;
    this.defaults = defaults;
  }

  /** The warning for an option, if it was given in vain. */
  Optional<String> warning(Declared option) {
    if (option.option().usedWith().length == 0
        || !isGiven(option.name())
        || conditions(option.option()).anyMatch(tests -> tests.stream().allMatch(this::holds))) {
      return Optional.empty();
    }
    return Optional.of(
        option.flag() + " has no effect here. It is used only " + inWords(option.option()) + ".");
  }

  /** The conditions, as in "with --type asian, or without --newdata". */
  static String inWords(Option option) {
    return conditions(option)
        .map(
            tests ->
                tests.stream()
                    .filter(test -> !test.isImpliedBy(tests))
                    .map(Test::inWords)
                    .collect(Collectors.joining(" and ")))
        .collect(Collectors.joining(", or "));
  }

  private static Stream<List<Test>> conditions(Option option) {
    return Arrays.stream(option.usedWith())
        .map(condition -> Arrays.stream(condition.split(" & ", -1)).map(Test::parse).toList());
  }

  private boolean isGiven(String option) {
    return arguments.get(option).stream()
        .anyMatch(value -> !value.toString().equalsIgnoreCase("false"));
  }

  /** A test of a value that is not known holds, so that no warning is given in doubt. */
  private boolean holds(Test test) {
    if (test.values().isEmpty()) {
      return isGiven(test.option()) != test.negated();
    }
    List<String> given = arguments.get(test.option()).stream().map(Words::asText).toList();
    List<String> values =
        (given.isEmpty() ? defaults.apply(test.option()).stream() : given.stream())
            .flatMap(text -> Arrays.stream(text.toLowerCase(Locale.ROOT).split("[,+]", -1)))
            .toList();
    return values.isEmpty()
        || values.stream()
            .anyMatch(
                value ->
                    value.startsWith("<")
                        || test.values().contains(value.strip()) != test.negated());
  }
}
