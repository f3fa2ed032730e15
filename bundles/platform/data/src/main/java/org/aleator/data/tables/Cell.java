package org.aleator.data.tables;

import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/** A cell as its file holds it, before anything is made of it. */
final class Cell {
  static final Cell EMPTY = new Cell("", Origin.BARE);

  /** How the file marks a cell. */
  enum Origin {
    /** Not at all; or in a workbook, as an error or a truth value. */
    BARE,
    QUOTED,
    /** A workbook's number. */
    NUMBER,
    /** A workbook's date, here in the ISO form. */
    DATE,
    /** A workbook's text. */
    TEXT,
    /** A workbook's text, in a cell whose format is Text as well. */
    FORMATTED_TEXT
  }

  private final String raw;
  private final String text;
  private final Origin origin;

  Cell(String raw, Origin origin) {
    this.raw = raw;
    this.text = tidy(raw);
    this.origin = origin;
  }

  private static String tidy(String raw) {
    for (int i = 0; i < raw.length(); i++) {
      if (raw.charAt(i) > 127) {
        return Normalizer.normalize(raw, Normalizer.Form.NFC)
            .replace('\u00a0', ' ')
            .replace('\u202f', ' ')
            .replace("\u200b", "")
            .replace("\ufeff", "")
            .strip();
      }
    }
    return raw.strip();
  }

  /** All that is between the delimiters or the quotes. */
  String raw() {
    return raw;
  }

  /** Without blanks of any sort at its ends, and with accents composed. */
  String text() {
    return text;
  }

  Origin origin() {
    return origin;
  }

  boolean isEmpty() {
    return text.isEmpty();
  }

  boolean isQuoted() {
    return origin == Origin.QUOTED;
  }

  /** Whether it is in quotes that no writer would need, so that they say that it is text. */
  boolean isNeedlesslyQuoted() {
    return isQuoted() && raw.chars().noneMatch(c -> ",;|\" \t\r\n".indexOf(c) >= 0);
  }

  boolean isTypedText() {
    return origin == Origin.TEXT || origin == Origin.FORMATTED_TEXT;
  }

  /** Its number with this decimal mark; NaN if it is not one. */
  double number(char mark) {
    if (origin == Origin.DATE) {
      return Double.NaN;
    }
    double plain = Numbers.parse(text);
    boolean certain = origin == Origin.NUMBER || mark == '.' || text.indexOf('.') < 0;
    return certain && !Double.isNaN(plain) ? plain : FormattedNumbers.parse(text, mark);
  }

  /** Its number with a decimal point, or else with a comma: a reading to judge rows by. */
  double roughNumber() {
    double value = number('.');
    return Double.isNaN(value) ? number(',') : value;
  }

  /** Whether it can be read as a number or a date. */
  boolean isValue() {
    return !Double.isNaN(roughNumber()) || Dates.isDate(text);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cell cell && origin == cell.origin && raw.equals(cell.raw);
  }

  @Override
  public int hashCode() {
    return raw.hashCode();
  }
}
