package org.aleator.model.frontend.syntax;

import org.aleator.api.InputException;

/**
 * A text to be parsed, which can point at a place in itself. A program has a name, and a formula
 * none.
 */
public record SourceText(String text, String name) {
  /** The most characters. */
  public static final int MAX_LENGTH = 1_000_000;

  /** The name of the library's own texts. */
  public static final String LIBRARY = "<library>";

  private static final String ORIGIN = "//#line ";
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

  /** Whether it is part of the library, which may use names and types that programs may not. */
  boolean isLibrary() {
    return name.equals(LIBRARY);
  }

  /** A comment line which says that the lines after it come from this file, from this line on. */
  public static String origin(String file, int line) {
    return ORIGIN + line + " " + file + "\n";
  }

  /** The file and the line of an offset. */
  public String line(int offset) {
    int marked = text.lastIndexOf(ORIGIN, offset);
    int end = marked < 0 ? -1 : text.indexOf('\n', marked);
    String[] origin =
        end < 0 || end >= offset
            ? new String[0]
            : text.substring(marked + ORIGIN.length(), end).split(" ", 2);
    boolean included = origin.length == 2 && origin[0].matches("\\d{1,9}");
    long before =
        text.substring(included ? end + 1 : 0, offset).chars().filter(c -> c == '\n').count();
    return included
        ? origin[1] + " line " + (before + Integer.parseInt(origin[0]))
        : name + " line " + (before + 1);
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
    String place = isProgram() ? line(start) + ", column " + (offset - start + 1) + ": " : "";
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
