package org.aleator.data.formulas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aleator.api.InputException;

/**
 * A formula's text, cut at its brackets, commas and conditions. What stands in quotes or backticks
 * is never cut.
 */
final class FormulaText {
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"|`[^`]*`");
  private static final Pattern CALL = Pattern.compile("(?<![\\p{L}\\p{N}_.])([a-z_]+)\\s*\\(");
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.]*|`[^`]+`");
  private static final int DEEPEST = 100;

  private final String text;

  /** The text with a dot for each character between quotes. */
  private final String masked;

  /** A call that stands from one place of the text to another. */
  record Call(String function, List<String> arguments, int from, int to) {}

  FormulaText(String given) {
    String whole = given.strip();
    String mask =
        QUOTED
            .matcher(whole)
            .replaceAll(quoted -> "\"" + ".".repeat(quoted.group().length() - 2) + "\"");
    boolean wrapped = mask.startsWith("(") && closing(mask, 0) == mask.length() - 1;
    FormulaText inner = wrapped ? new FormulaText(whole.substring(1, whole.length() - 1)) : null;
    this.text = inner == null ? whole : inner.text;
    this.masked = inner == null ? mask : inner.masked;
  }

  String text() {
    return text;
  }

  /** The place of the bracket that closes the one here; -1 if none does. */
  private static int closing(String masked, int open) {
    int depth = 0;
    for (int i = open; i < masked.length(); i++) {
      depth += step(masked.charAt(i));
      if (depth > DEEPEST) {
        throw new InputException("The formula is nested more than " + DEEPEST + " levels deep.");
      }
      if (depth == 0) {
        return i;
      }
    }
    return -1;
  }

  private static int step(char c) {
    return "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
  }

  /** The words, if the whole is one text in quotes. */
  Optional<String> literal() {
    return Optional.of(text)
        .filter(whole -> whole.matches("\"[^\"]*\""))
        .map(whole -> whole.substring(1, whole.length() - 1));
  }

  /** The name, if the whole is one. */
  Optional<String> name() {
    return Optional.of(text).filter(NAME.asMatchPredicate()).map(name -> name.replace("`", ""));
  }

  /** The first call that starts at this place or later. */
  Optional<Call> callFrom(int place) {
    Matcher call = CALL.matcher(masked);
    int close = call.find(place) ? closing(masked, call.end() - 1) : -1;
    if (close < 0) {
      return Optional.empty();
    }
    List<String> arguments = new ArrayList<>();
    int start = call.end();
    int depth = 0;
    for (int i = start; i <= close; i++) {
      if (i == close
          ? !arguments.isEmpty() || !text.substring(start, i).isBlank()
          : depth == 0 && masked.charAt(i) == ',') {
        arguments.add(text.substring(start, i).strip());
        start = i + 1;
      }
      depth += step(masked.charAt(i));
    }
    return Optional.of(new Call(call.group(1), arguments, call.start(), close + 1));
  }

  /** The condition and the two branches, if the whole is {@code c ? a : b}. */
  Optional<List<String>> choice() {
    int question = -1;
    int depth = 0;
    int open = 0;
    for (int i = 0; i < masked.length(); i++) {
      char c = masked.charAt(i);
      depth += step(c);
      if (depth == 0 && c == '?' && open++ == 0) {
        question = i;
      } else if (depth == 0 && c == ':' && open > 0 && --open == 0) {
        return Optional.of(
            List.of(
                text.substring(0, question),
                text.substring(question + 1, i),
                text.substring(i + 1)));
      }
    }
    return Optional.empty();
  }
}
