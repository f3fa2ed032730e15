package org.aleator.model.frontend.syntax;

/** A word of the language, and the offset at which it starts. */
public record Token(Type type, String text, int at) {
  /** What sort of word it is. */
  public enum Type {
    NUMBER,
    NAME,
    /** A dot and the number of a tuple's slot. */
    SLOT,
    TEXT,
    SYMBOL,
    END
  }

  /** Whether it is this symbol. */
  public boolean is(String symbol) {
    return type == Type.SYMBOL && text.equals(symbol);
  }

  /** As a message names it. */
  public String describe() {
    return type == Type.END ? "the end" : "\"" + text + "\"";
  }
}
