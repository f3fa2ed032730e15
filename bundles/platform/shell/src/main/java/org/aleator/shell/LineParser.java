package org.aleator.shell;

import java.util.ArrayList;
import java.util.List;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;

/**
 * Gogo's parser says when a line is whole. For completion, where it fails on an open quote, the
 * words are cut here.
 */
final class LineParser implements Parser {
  private static final String SEPARATORS = " \t\n(){};|";

  private final Parser gogo = new org.apache.felix.gogo.jline.Parser();

  @Override
  public ParsedLine parse(String line, int cursor, ParseContext context) {
    return context == ParseContext.COMPLETE
        ? words(line, cursor)
        : gogo.parse(line, cursor, context);
  }

  /** The words of a line, without their quotes. The one at the cursor ends there. */
  static Words words(String line, int cursor) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    int index = 0;
    String atCursor = "";
    char quote = 0;
    boolean open = false;
    int depth = 0;
    for (int i = 0; i <= line.length(); i++) {
      if (i == cursor) {
        index = words.size();
        atCursor = word.toString();
        open = quote != 0;
      }
      char c = i < line.length() ? line.charAt(i) : ' ';
      // A bracket that follows a name, as in median(x), belongs to its word.
      boolean inner =
          quote == 0
              && (c == '('
                  ? !word.isEmpty() && word.charAt(word.length() - 1) != '='
                  : c == ')' && depth > 0);
      depth += inner ? (c == '(' ? 1 : -1) : 0;
      if (i == line.length() || (quote == 0 && !inner && SEPARATORS.indexOf(c) >= 0)) {
        depth = 0;
        if (!word.isEmpty() || i == cursor) {
          words.add(word.toString());
        }
        word.setLength(0);
      } else if (c == quote || (quote == 0 && (c == '\'' || c == '"'))) {
        quote = quote == 0 ? c : 0;
      } else {
        word.append(c);
      }
    }
    return new Words(line, cursor, words, index, atCursor, open);
  }

  /**
   * A line as words.
   *
   * @param word the word at the cursor, up to it
   * @param quoted whether the cursor is inside quotes
   */
  record Words(
      String line, int cursor, List<String> words, int wordIndex, String word, boolean quoted)
      implements CompletingParsedLine {
    @Override
    public int wordCursor() {
      return word.length();
    }

    @Override
    public int rawWordCursor() {
      return word.length();
    }

    @Override
    public int rawWordLength() {
      return word.length();
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      boolean spaced = !quoted && candidate.toString().contains(" ");
      return spaced ? "'" + candidate + (complete ? "'" : "") : candidate;
    }
  }
}
