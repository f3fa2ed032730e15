package org.aleator.model.syntax;

import java.util.List;

/** Cuts a text into tokens. */
public final class Lexer {
  private static final List<String> PAIRS =
      List.of("<=", ">=", "==", "!=", "&&", "||", ".*", "./", ".^", "**");
  private static final String SINGLES = "+-*/%^()[]{},|?:<>!~'=;\\";

  private final SourceText source;
  private final String text;
  private int at;

  /** At the start of the text. */
  public Lexer(SourceText source) {
    this.source = source;
    this.text = source.text().replace('\u2212', '-').replace('\u00a0', ' ');
  }

  /** The next token. */
  public Token next() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    int start = at;
    if (at == text.length()) {
      return new Token(Token.Type.END, "", start);
    }
    char c = text.charAt(at);
    if (isDigit(at) || (c == '.' && isDigit(at + 1))) {
      return number();
    } else if (Character.isLetter(c) || c == '_') {
      return name();
    } else if (c == '`' || c == '"') {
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
              + " has no meaning in a formula."
              + (c == '&' ? " For \"and\", write &&." : ""));
    }
    return new Token(Token.Type.SYMBOL, text.substring(start, at), start);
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
    return new Token(Token.Type.NUMBER, text.substring(start, at), start);
  }

  /** A dot belongs to a name such as Air.Flow or Acid.Conc., but not to the x of x.*y. */
  private Token name() {
    int start = at;
    boolean dotted = false;
    while (Character.isLetterOrDigit(peek(at))
        || peek(at) == '_'
        || (peek(at) == '.' && (dotted || "*/^".indexOf(peek(at + 1)) < 0))) {
      dotted |= peek(at++) == '.';
    }
    return new Token(Token.Type.NAME, text.substring(start, at), start);
  }

  private void skipDigits() {
    while (isDigit(at)) {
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
