package org.aleator.api;

import java.util.Collection;
import java.util.Locale;

/**
 * Bad usage or input, or a method that does not suit the problem. The message says what is wrong,
 * where, and how to mend it; the command line prints it and exits with 2.
 */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;
  private static final int MOST_LISTED = 12;

  /** With a message for the user. */
  public InputException(String message) {
    super(message);
  }

  /** With a message for the user, and a cause for {@code --debug}. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Says that there is no such column, option or the like, and suggests the nearest name. */
  public static InputException unknown(String what, String name, Collection<String> known) {
    return new InputException("There is no " + what + " \"" + name + "\"." + hint(name, known));
  }

  /** A space and a sentence that suggests the nearest known name, or lists them if none is near. */
  public static String hint(String name, Collection<String> known) {
    String nearest = null;
    int least = Math.max(1, name.replace("--", "").length() / 3) + 1;
    for (String candidate : known) {
      int distance = distance(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
      if (distance < least) {
        least = distance;
        nearest = candidate;
      }
    }
    if (nearest != null) {
      return " Did you mean \"" + nearest + "\"?";
    }
    if (known.isEmpty()) {
      return "";
    }
    String some = String.join(", ", known.stream().limit(MOST_LISTED).toList());
    return " Choose from: " + some + (known.size() > MOST_LISTED ? ", ..." : ".");
  }

  /** Edits between two words, where swapping neighbours is one and an abbreviation is one. */
  private static int distance(String a, String b) {
    if (a.length() > 100 || b.length() > 100) {
      return Integer.MAX_VALUE;
    }
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int change = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        d[i][j] = Math.min(change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    int edits = d[a.length()][b.length()];
    return a.length() >= 4 && b.startsWith(a) ? Math.min(1, edits) : edits;
  }
}
