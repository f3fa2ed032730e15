package org.aleator.runtime.options;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.function.Point;
import org.aleator.api.linalg.Matrix;

/** Turns the words of a command line into arguments, and arguments back into text. */
public final class Words {
  private Words() {}

  /** The value of an option that was given without one. */
  enum Bare {
    PRESENT;

    @Override
    public String toString() {
      return "true";
    }
  }

  /**
   * An option takes the word after it, unless that is an option too. {@code --name=value} also
   * works.
   */
  public static Arguments parse(List<?> words) {
    Arguments arguments = Arguments.none();
    for (int i = 0; i < words.size(); i++) {
      if (!isOption(words.get(i))) {
        arguments = arguments.and(Arguments.POSITIONAL, words.get(i));
        continue;
      }
      String word = words.get(i).toString();
      int equals = word.indexOf('=');
      if (equals > 0) {
        arguments = arguments.and(word.substring(2, equals), word.substring(equals + 1));
      } else {
        boolean valued = i + 1 < words.size() && !isOption(words.get(i + 1));
        arguments = arguments.and(word.substring(2), valued ? words.get(++i) : Bare.PRESENT);
      }
    }
    return arguments;
  }

  private static boolean isOption(Object word) {
    return word instanceof String text
        && text.length() > 2
        && text.startsWith("--")
        && Character.isLetter(text.charAt(2));
  }

  /** Gives each value without a name to the next positional option that has none. */
  public static Arguments named(String command, Class<?> type, Arguments arguments) {
    List<Declared> options = Declared.allOf(type, null);
    Deque<Object> loose = new ArrayDeque<>(arguments.get(Arguments.POSITIONAL));
    Arguments named = arguments.without(Arguments.POSITIONAL);
    boolean takesLoose = options.stream().anyMatch(option -> option.option().positional());
    for (Declared option : options) {
      List<Object> given = named.get(option.name());
      if (takesLoose
          && option.isSwitch()
          && given.size() == 1
          && !given.get(0).toString().matches("(?i)true|false")) {
        loose.add(given.get(0));
        named = named.with(option.name(), true);
      }
    }
    for (Declared option : options) {
      while (option.option().positional()
          && !loose.isEmpty()
          && (option.count() == Declared.Count.MANY || named.get(option.name()).isEmpty())) {
        named = named.and(option.name(), loose.remove());
      }
    }
    if (!loose.isEmpty()) {
      String word = loose.element().toString();
      String mend =
          word.matches("-[a-zA-Z].*")
              ? "Options start with two hyphens: -" + word + "."
              : "Put a value that has spaces in quotes, and its option in front of it.";
      throw new InputException(command + " does not expect \"" + word + "\". " + mend);
    }
    return named;
  }

  /** The arguments as text. An object that has no short literal is described in angle brackets. */
  public static Map<String, List<String>> asText(Arguments arguments) {
    Map<String, List<String>> text = new LinkedHashMap<>();
    arguments
        .names()
        .forEach(name -> text.put(name, arguments.get(name).stream().map(Words::asText).toList()));
    return Collections.unmodifiableMap(text);
  }

  static String asText(Object value) {
    int longest = 1000;
    if (value instanceof double[] vector && vector.length <= longest) {
      return Arrays.toString(vector);
    }
    if (value instanceof Duration duration) {
      return duration.toMillis() + "ms";
    }
    if (value instanceof Enum<?> constant && value != Bare.PRESENT) {
      return Literals.word(constant);
    }
    boolean literal =
        value instanceof String
            || value instanceof Number
            || value instanceof Boolean
            || value instanceof Bare
            || value instanceof Path
            || value instanceof Point
            || (value instanceof Matrix matrix && matrix.values().length <= longest);
    return literal ? value.toString() : "<object " + value.getClass().getSimpleName() + ">";
  }

  /** The arguments that {@link #asText} described, which must all have been literals. */
  public static Arguments fromText(Map<String, List<String>> text, String purpose) {
    Arguments arguments = Arguments.none();
    for (Map.Entry<String, List<String>> option : text.entrySet()) {
      for (String value : option.getValue()) {
        if (value.startsWith("<object ")) {
          throw new InputException(
              "--"
                  + option.getKey()
                  + " was given as an object in memory, which cannot "
                  + purpose
                  + ". Give it as a formula or a file.");
        }
        arguments = arguments.and(option.getKey(), value);
      }
    }
    return arguments;
  }
}
