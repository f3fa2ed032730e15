package org.aleator.model.syntax;

import org.aleator.api.InputException;

/** A text to be parsed, which can point at a place in itself. */
public record SourceText(String text) {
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
    return new InputException(
        message + "\n  " + line + "\n  " + " ".repeat(before.length() + offset - from) + "^");
  }
}
