package org.aleator.model.frontend.syntax;

import java.util.List;

/** Cuts a text into tokens. */
public final class Lexer {
  private static final List<String> PAIRS =
      List.of("<=", ">=", "==", "!=", "&&", "||", ".*", "./", ".^", "**");
  private static final List<String> OF_PROGRAMS =
      List.of("%/%", ".*=", "./=", "+=", "-=", "*=", "/=");
  private static final String SINGLES = "+-*/%^()[]{},|?:<>!~'=;\\";

  private final SourceText source;
  private final String text;
  private int at;

  /** At the start of the text. */
  public Lexer(SourceText source) {
    this.source = source;
    this.text = source.text().replace('\u2212', '-').replace('\u00a0', ' ');
  }

  /** Goes to an offset. */
  void seek(int offset) {
    at = offset;
  }

  /** Skips white space and, in a program, comments. */
  private void skipSpace() {
    while (at < text.length()) {
      if (Character.isWhitespace(text.charAt(at))) {
        at++;
      } else if (!source.isProgram()) {
        return;
      } else if (text.startsWith("#include", at)) {
        throw source.error(at, "Write #include on a line of its own, with the name of a file.");
      } else if (text.startsWith("//", at) || peek(at) == '#') {
        at = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
      } else if (text.startsWith("/*", at)) {
        if (text.indexOf("*/", at + 2) < 0) {
          throw source.error(at, "This comment is never closed.");
        }
        at = text.indexOf("*/", at + 2) + 2;
      } else {
        return;
      }
    }
  }

  /** The next token. */
  public Token next() {
    skipSpace();
    int start = at;
    for (String symbol : source.isProgram() ? OF_PROGRAMS : List.<String>of()) {
      if (text.startsWith(symbol, at)) {
        at += symbol.length();
        return new Token(Token.Type.SYMBOL, symbol, start);
      }
    }
    if (at == text.length()) {
      return new Token(Token.Type.END, "", start);
    }
    char c = text.charAt(at);
    if (c == '.' && isDigit(at + 1) && source.isProgram() && followsValue()) {
      at++;
      skipDigits();
      return new Token(Token.Type.SLOT, text.substring(start, at), start);
    } else if (isDigit(at) || (c == '.' && isDigit(at + 1))) {
      return number();
    } else if (isLetter(c) || (c == '_' && (!source.isProgram() || source.isLibrary()))) {
      return name();
    } else if ((c == '`' && !source.isProgram()) || c == '"') {
      at = text.indexOf(c, start + 1) + 1;
      if (at == 0) {
        throw source.error(start, "This " + c + " is never closed.");
      }
      return new Token(
          c == '`' ? Token.Type.NAME : Token.Type.TEXT, text.substring(start + 1, at - 1), start);
    } else if (at + 2 <= text.length() && PAIRS.contains(text.substring(at, at + 2))) {
      at += 2;
    } else if (SINGLES.indexOf(c) >= 0) {
      at++;
    } else {
      throw source.error(
          start,
          "The character "
              + c
              + " has no meaning in a "
              + (source.isProgram() ? "program." : "formula.")
              + (c == '&' ? " For \"and\", write &&." : ""));
    }
    return new Token(Token.Type.SYMBOL, text.substring(start, at), start);
  }

  /** Whether a dot stands straight after a name, a bracket or another slot, and so picks a slot. */
  private boolean followsValue() {
    int word = at;
    while (word > 0 && (Character.isLetterOrDigit(peek(word - 1)) || peek(word - 1) == '_')) {
      word--;
    }
    return word < at
        ? !text.substring(word, at).matches("return|in|else")
        : at > 0 && ")]".indexOf(peek(at - 1)) >= 0;
  }

  private boolean isLetter(char c) {
    return Character.isLetter(c) && (c < 128 || !source.isProgram());
  }

  private Token number() {
    int start = at;
    skipDigits();
    if (peek(at) == '.') {
      at++;
      skipDigits();
    }
    int digits = at + (peek(at + 1) == '+' || peek(at + 1) == '-' ? 2 : 1);
    if ((peek(at) == 'e' || peek(at) == 'E') && isDigit(digits)) {
      at = digits;
      skipDigits();
    }
    if (source.isProgram() && peek(at) == 'i' && !Character.isLetterOrDigit(peek(at + 1))) {
      at++;
    }
    return new Token(Token.Type.NUMBER, text.substring(start, at), start);
  }

  /** A dot belongs to a name such as Air.Flow or Acid.Conc., but not to the x of x.*y. */
  private Token name() {
    int start = at;
    boolean dotted = false;
    while (isLetter(peek(at))
        || Character.isDigit(peek(at))
        || peek(at) == '_'
        || (peek(at) == '.'
            && !source.isProgram()
            && (dotted || "*/^".indexOf(peek(at + 1)) < 0))) {
      dotted |= peek(at++) == '.';
    }
    return new Token(Token.Type.NAME, text.substring(start, at), start);
  }

  private void skipDigits() {
    while (isDigit(at) || (source.isProgram() && peek(at) == '_' && isDigit(at + 1))) {
      at++;
    }
  }

  private boolean isDigit(int place) {
    return peek(place) >= '0' && peek(place) <= '9';
  }

  private char peek(int place) {
    return place < text.length() ? text.charAt(place) : '\0';
  }
}
