package org.aleator.shell;

import java.util.List;
import java.util.regex.Pattern;
import org.aleator.api.InputException;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.Token;

/** Refuses what Gogo would run without complaint, and take to mean something else. */
final class GogoTraps {
  private static final Pattern RANGE =
      Pattern.compile("[\\[{]?\\s*(-?\\d+|\\$\\w+)\\s*(\\.{2,3}|:)\\s*(-?\\d+|\\$\\w+)\\s*[\\]}]?");

  private GogoTraps() {}

  /** Checks a statement's own words, and not those of the statements within it. */
  static void check(Parser.Statement statement) {
    List<Token> words = statement.tokens();
    for (int i = 0; i < words.size(); i++) {
      Token word = words.get(i);
      boolean looped =
          i > 0
              && words.get(i - 1).toString().matches("each|-r|--result")
              && words.stream().anyMatch(other -> other.toString().equals("each"));
      boolean listed =
          word instanceof Parser.Array && i == 2 && words.get(1).toString().equals("=");
      if ((looped || listed) && RANGE.matcher(word).matches()) {
        throw new InputException(
            "Gogo has no ranges, and would take "
                + word
                + " for one word. Write (range 1 5) for the numbers from 1 to 5.");
      }
    }
  }

  /** Checks a plain word, which may be arithmetic or hold some. */
  static void checkArithmetic(String word) {
    int depth = 0;
    for (int i = word.startsWith("'") ? word.length() : 0; i < word.length(); i++) {
      char c = word.charAt(i);
      if (c == '(' && (depth > 0 || word.startsWith("%(", i - 1))) {
        depth++;
      } else if (c == ')' && depth > 0) {
        depth--;
      } else if (c == '^' && depth > 0) {
        throw new InputException(
            "In Gogo's %( ), ^ is the exclusive or of whole numbers. For a power, write **, as in %(b**2).");
      }
    }
  }
}
