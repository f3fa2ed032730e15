package org.aleator.model.frontend.syntax;

import org.aleator.api.InputException;

/**
 * A text to be parsed, which can point at a place in itself. A program has a name, and a formula
 * none.
 */
public record SourceText(String text, String name) {
  /** The most characters. */
  public static final int MAX_LENGTH = 1_000_000;

  private static final int CONTEXT = 50;

  /** Refuses a text past the limit. */
  public SourceText {
    if (text.length() > MAX_LENGTH) {
      throw new InputException(
          "The text has " + text.length() + " characters, and the limit is " + MAX_LENGTH + ".");
    }
  }

  /** A formula. */
  public SourceText(String text) {
    this(text, "");
  }

  /** Whether it is a program. */
  public boolean isProgram() {
    return !name.isEmpty();
  }

  /** An error whose message ends with the line and a caret under the offset. */
  public InputException error(int offset, String message) {
    int start = text.lastIndexOf('\n', offset - 1) + 1;
    int newline = text.indexOf('\n', offset);
    int end = newline < 0 ? text.length() : newline;
    int from = Math.max(start, offset - CONTEXT);
    int to = Math.min(end, offset + CONTEXT);
    String before = from > start ? "..." : "";
    String line =
        before
            + text.substring(from, to).replace('\t', ' ').replace('\r', ' ')
            + (to < end ? "..." : "");
    long number = text.chars().limit(start).filter(c -> c == '\n').count() + 1;
    String place =
        isProgram() ? name + " line " + number + ", column " + (offset - start + 1) + ": " : "";
    return new InputException(
        place
            + message
            + "\n  "
            + line
            + "\n  "
            + " ".repeat(before.length() + offset - from)
            + "^");
  }
}
