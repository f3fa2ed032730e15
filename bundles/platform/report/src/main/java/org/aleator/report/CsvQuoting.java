package org.aleator.report;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;

/**
 * Keeps a table's text as text in CSV, which has no types.
 *
 * <p>A cell is quoted if a reader could take it for anything else. A column that would pass for
 * numbers or dates has its name and all its cells quoted, which stands out where other names are
 * not. Where that cannot stand out, its cells get an apostrophe too, as in a spreadsheet.
 */
final class CsvQuoting {
  private static final Pattern NEGATIVE =
      Pattern.compile("-(\\d+(\\.\\d+)?([eE]-?\\d+)?|Infinity)");
  private static final Pattern FORMULA = Pattern.compile("'*[=+@\t\r-]");

  /** Digits, with no letters but those that numbers, money and dates have. */
  private static final Pattern VALUE =
      Pattern.compile(
          "(?i)[+-]?inf(inity)?|(?=.*\\d)(=\")?([-+\\d.,'/:()%\" \u00a0\u202f\u2009\u2212\u2013\u2019\\p{Sc}]"
              + "|(?<=[\\d.])(e|d|t|z|st|nd|rd|th)(?!\\p{L})|[a-z]{1,2}\\p{Sc}"
              + "|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}"
              + "|[ap]m|utc|gmt|usd|eur|gbp|chf|jpy|cad|aud|kr|z\u0142)++");

  private static final Pattern MISSING =
      Pattern.compile(
          "(?i)|[#<]?n[/.]?a[.>]?|-?nan|nat|null|none|nil|missing|\\\\n|#.*|[-.?\u2013\u2014]{1,2}");

  private static final Pattern FRAGILE =
      Pattern.compile(
          "[\u00a0\u202f\u200b\ufeff]|^\\p{javaWhitespace}|\\p{javaWhitespace}$|(?i:^(grand )?(totals?|sum|summe|gesamt|totale|totaal):?$)");

  /** What a reader might take for the end of a cell or of the file, or the start of JSON. */
  private static final Pattern SYNTAX = Pattern.compile("[,\";|\t\r\n\\x1a]|^\\[\\s*\\[");

  private final List<String> names;
  private final Marking[] markings;

  private enum Marking {
    AS_NEEDED,
    QUOTES,
    QUOTES_AND_APOSTROPHE
  }

  /** For a table, whose columns of text are marked as such if asked. */
  CsvQuoting(Table table, boolean marksColumns) {
    this.names = table.names();
    this.markings = new Marking[names.size()];
    List<Column> columns = table.columns();
    for (int j = 0; j < markings.length; j++) {
      markings[j] =
          marksColumns && passesForValues(columns.get(j)) ? Marking.QUOTES : Marking.AS_NEEDED;
    }
    boolean someBare = IntStream.range(0, markings.length).anyMatch(j -> !name(j).startsWith("\""));
    for (int j = 0; j < markings.length; j++) {
      Column column = columns.get(j);
      boolean plain =
          markings[j] == Marking.QUOTES
              ? someBare && standsOut(column)
              : !losesText(column, someBare);
      if (marksColumns && !plain) {
        markings[j] = Marking.QUOTES_AND_APOSTROPHE;
      }
    }
  }

  /** Whether quotes round it would be plainly needless, and its name plainly a name. */
  private static boolean standsOut(Column column) {
    return !isValue(column.name())
        && !MISSING.matcher(column.name()).matches()
        && !cells(column).allMatch(cell -> inert(cell).startsWith("'"))
        && Stream.concat(Stream.of(column.name()), cells(column)).anyMatch(CsvQuoting::isOneWord);
  }

  /** Where every name is quoted, quotes do not say that a cell is meant exactly. */
  private boolean losesText(Column column, boolean someBare) {
    if (column.isNumeric() || column.fault().isPresent() || cells(column).findAny().isEmpty()) {
      return false;
    }
    boolean guarded = needsQuotes(column.name()) || isValue(column.name());
    return (guarded
            && cells(column).allMatch(cell -> inert(cell).startsWith("'") && needsQuotes(cell)))
        || (!someBare && cells(column).anyMatch(CsvQuoting::isFragile));
  }

  /** Whether a reader would tidy it, or take it for a missing cell or a total. */
  private static boolean isFragile(String text) {
    return FRAGILE.matcher(text).find()
        || MISSING.matcher(text).matches()
        || !Normalizer.isNormalized(text, Normalizer.Form.NFC);
  }

  private static Stream<String> cells(Column column) {
    return IntStream.range(0, column.size()).mapToObj(column::cell).filter(Objects::nonNull);
  }

  private boolean passesForValues(Column column) {
    if (column.isNumeric() || column.fault().isPresent()) {
      return false;
    }
    Map<String, Long> counts =
        cells(column).collect(Collectors.groupingBy(cell -> cell, Collectors.counting()));
    long lead = 0;
    for (Map.Entry<String, Long> cell : counts.entrySet()) {
      String text = cell.getKey().strip();
      lead +=
          MISSING.matcher(text).matches() && !isValue(text)
              ? 0
              : isValue(text) ? cell.getValue() : -cell.getValue();
    }
    // pandas writes a missing cell of a single column as "".
    return (lead >= 0 && !counts.isEmpty()) || (names.size() == 1 && counts.containsKey(""));
  }

  private static boolean isValue(String text) {
    return text.length() <= 400 && VALUE.matcher(text).matches();
  }

  private static boolean isOneWord(String text) {
    return text.chars().noneMatch(c -> ",;|\" \t\r\n".indexOf(c) >= 0);
  }

  String name(int column) {
    String name = names.get(column);
    boolean quoted = markings[column] != Marking.AS_NEEDED || isValue(name) || needsQuotes(name);
    return quoted ? quoted(inert(name)) : inert(name);
  }

  String cell(int column, String text) {
    return switch (markings[column]) {
      case AS_NEEDED -> needsQuotes(text) ? quoted(inert(text)) : inert(text);
      case QUOTES -> quoted(inert(text));
      case QUOTES_AND_APOSTROPHE -> quoted("'" + text);
    };
  }

  private boolean needsQuotes(String text) {
    return SYNTAX.matcher(text).find()
        || isFragile(text)
        || (names.size() == 1 && text.contains(" "));
  }

  /** A spreadsheet would run such a cell as a formula; the apostrophe keeps it text. */
  private static String inert(String text) {
    return FORMULA.matcher(text).lookingAt() && !NEGATIVE.matcher(text).matches()
        ? "'" + text
        : text;
  }

  private static String quoted(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }
}
