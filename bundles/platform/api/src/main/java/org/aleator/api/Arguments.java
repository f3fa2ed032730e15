package org.aleator.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The values of options by name, as text or as objects. Immutable. Names are written without the
 * leading hyphens.
 */
public final class Arguments {
  /** The name under which values without a name are kept. */
  public static final String POSITIONAL = "";

  private static final Arguments NONE = new Arguments(Map.of());

  private final Map<String, List<Object>> values;

  private Arguments(Map<String, List<Object>> values) {
    this.values = values;
  }

  /** No arguments. */
  public static Arguments none() {
    return NONE;
  }

  /** One argument. */
  public static Arguments of(String name, Object value) {
    return NONE.and(name, value);
  }

  /**
   * The words of a command that is written as one text. Quotes of either kind hold a word together.
   */
  public static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    char quote = 0;
    boolean begun = false;
    for (int i = 0; i <= line.length(); i++) {
      char c = i < line.length() ? line.charAt(i) : ' ';
      if (quote == 0 ? c == '"' || c == '\'' : c == quote) {
        quote = quote == 0 ? c : 0;
        begun = true;
      } else if (quote != 0 || !Character.isWhitespace(c)) {
        word.append(c);
        begun = true;
      } else if (begun) {
        words.add(word.toString());
        word.setLength(0);
        begun = false;
      }
    }
    if (quote != 0) {
      throw new InputException("A quote is not closed in the command: " + line);
    }
    return words;
  }

  /** These arguments and one more. Giving a name again repeats the option. */
  public Arguments and(String name, Object value) {
    List<Object> all = new ArrayList<>(get(name));
    all.add(Objects.requireNonNull(value, name));
    return replacing(name, List.copyOf(all));
  }

  /** These arguments, with this as the only value of the name. */
  public Arguments with(String name, Object value) {
    return replacing(name, List.of(value));
  }

  /** These arguments without the name. */
  public Arguments without(String name) {
    return values.containsKey(name) ? replacing(name, List.of()) : this;
  }

  /** The names, in the order given. */
  public Set<String> names() {
    return Collections.unmodifiableSet(values.keySet());
  }

  /** Every value given for the name. */
  public List<Object> get(String name) {
    return values.getOrDefault(name, List.of());
  }

  private Arguments replacing(String name, List<Object> given) {
    Map<String, List<Object>> copy = new LinkedHashMap<>(values);
    if (given.isEmpty()) {
      copy.remove(name);
    } else {
      copy.put(name, given);
    }
    return new Arguments(copy);
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
