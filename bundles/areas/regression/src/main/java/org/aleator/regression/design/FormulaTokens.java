package org.aleator.regression.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.aleator.api.InputException;

/** The words of an R formula. */
final class FormulaTokens {
  private static final Pattern WORD =
      Pattern.compile(
          "`[^`]*`|\"[^\"]*\"|'[^']*'|(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?|[\\p{L}._][\\p{L}\\d._]*|[<>=!]=|&&|\\|\\||%in%|\\S");
  private static final Pattern PLAIN = Pattern.compile("[\\p{L}._][\\p{L}\\d._]*");
  private static final Set<String> SPACED =
      Set.of("+", "-", "*", "=", "==", "!=", "<", ">", "<=", ">=", "&", "&&", "|", "||");

  private FormulaTokens() {}

  static List<String> of(String text) {
    return WORD.matcher(text).results().map(word -> word.group()).toList();
  }

  static boolean isName(String word) {
    return word.startsWith("`") || PLAIN.matcher(word).matches();
  }

  /** Whether the whole text is one name. */
  static boolean isOneName(String text) {
    return PLAIN.matcher(text).matches() || !unquoted(text).equals(text);
  }

  static String quoted(String name) {
    return PLAIN.matcher(name).matches() ? name : "`" + name + "`";
  }

  static String unquoted(String word) {
    return word.length() > 1 && word.startsWith("`") && word.indexOf('`', 1) == word.length() - 1
        ? word.substring(1, word.length() - 1)
        : word;
  }

  /** The words as R would print them, which is how it names a term. */
  static String print(List<String> words) {
    StringBuilder text = new StringBuilder();
    String last = "(";
    for (String word : words) {
      boolean unary = SPACED.contains(last) || "(,^/".contains(last);
      if (word.equals(",")) {
        text.append(", ");
      } else if (SPACED.contains(word) && !unary) {
        text.append(' ').append(word).append(' ');
      } else {
        text.append(isName(word) && isName(last) ? " " : "")
            .append(word.startsWith("`") ? quoted(unquoted(word)) : word);
      }
      last = word;
    }
    return text.toString();
  }

  /** The parts between those separators that are in no bracket. */
  static List<String> split(List<String> words, Set<String> separators) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int from = 0;
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      depth += nesting(word);
      if (depth == 0 && separators.contains(word)) {
        parts.add(print(words.subList(from, i)));
        from = i + 1;
      }
    }
    parts.add(print(words.subList(from, words.size())));
    return parts;
  }

  /** The position after the bracket that closes the one at a position, or else the end. */
  static int afterBracket(List<String> words, int open) {
    int at = open;
    for (int depth = 0; at < words.size() && (at == open || depth > 0); at++) {
      depth += nesting(words.get(at));
    }
    return at;
  }

  private static int nesting(String word) {
    return "([".contains(word) ? 1 : ")]".contains(word) ? -1 : 0;
  }

  /** Refuses a formula beyond the limits that the language has too. */
  static void checkSize(String text) {
    if (text.length() > 1_000_000) {
      throw new InputException(
          "The formula has more than a million characters. Shorten --formula, for example with a dot for the other columns.");
    }
    int depth = 0;
    int signs = 0;
    for (String word : of(text)) {
      depth += nesting(word);
      signs = word.equals("-") ? signs + 1 : 0;
      if (depth + signs > 100) {
        throw new InputException(
            "The formula is nested more than 100 deep. Take brackets out of --formula.");
      }
    }
  }
}
