package org.aleator.data.tables;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.data.tables.ColumnEvidence.Word;
import org.aleator.data.tables.ColumnFormat.Content;

/** Settles one column's {@link ColumnFormat} from the evidence of its cells. */
final class ColumnTyping {
  /** Text with more distinct values than this is not searched for near-duplicates. */
  private static final int MOST_LEVELS = 2000;

  private final Context file;
  private final ReadingOptions options;
  private final int position;
  private final String name;
  private final ColumnEvidence evidence;
  private final List<String> warnings = new ArrayList<>();
  private Labels labels;

  /**
   * What all of a file's columns share.
   *
   * @param lines the line of each row
   * @param labels how cells become text, unless a column shows otherwise
   */
  record Context(String name, Header header, int[] lines, Labels labels, ReadingOptions options) {}

  ColumnTyping(Context file, int position, String name, ColumnEvidence evidence) {
    this.file = file;
    this.options = file.options();
    this.position = position;
    this.name = name;
    this.evidence = evidence;
    this.labels = file.labels();
  }

  List<String> warnings() {
    return warnings;
  }

  /** Whether the user or the file says that it is text, so that it shows no decimal mark. */
  boolean isDeclaredText() {
    return options.text().stream().anyMatch(name::equalsIgnoreCase) || isMarkedAsText();
  }

  ColumnFormat settle(DecimalEvidence decimal) {
    if (file.lines().length == 0) {
      return format(Content.MIXED, '.', file.name() + " has a header but no rows.", "");
    }
    boolean asked = options.numbers().stream().anyMatch(name::equalsIgnoreCase);
    boolean marked = !asked && isMarkedAsText();
    if (options.text().stream().anyMatch(name::equalsIgnoreCase)) {
      labels = new Labels(labels.quoting(), labels.guard(), true, labels.na());
      return text("");
    }
    if (marked) {
      return text("the file marks it so");
    }
    if (evidence.words.isEmpty()) {
      boolean onlyLabels =
          evidence.plain == 0
              && !asked
              && evidence.missing.stream()
                  .anyMatch(cell -> isDoubtful(cell) && !cell.text().startsWith("#"));
      return onlyLabels ? text("") : numbers(Content.NUMBER, '.');
    }
    Optional<Word> ambiguous = evidence.first(Word::isAmbiguous);
    Optional<Character> mark =
        options
            .decimal()
            .map(given -> given.charAt(0))
            .or(evidence::mark)
            .or(
                () ->
                    ambiguous.isEmpty()
                        ? Optional.of('.')
                        : decimal.markOf(ambiguous.get().cell.text()));
    if (!asked && !evidence.isNumeric(mark.orElse('.'))) {
      return datesOrText();
    }
    Optional<ColumnFormat> codes = asked ? Optional.empty() : codes(mark.orElse('.'), decimal);
    if (codes.isPresent()) {
      return codes.get();
    }
    if (mark.isEmpty()) {
      return mixed(
          ambiguous.orElseThrow(),
          "is ambiguous: the "
              + (ambiguous.get().cell.text().contains(",") ? "comma" : "point")
              + " may mark decimals or thousands. Add --decimal , or --decimal . to say which mark is the decimal one.");
    }
    return checkedNumbers(mark.get(), asked);
  }

  /**
   * A workbook says so by the cells' format. In CSV it takes quotes round the name and every cell,
   * where other names have none; or else an apostrophe inside all those quotes.
   */
  private boolean isMarkedAsText() {
    Cell heading = file.header().names().get(position);
    Predicate<Cell> unmarked =
        cell ->
            !cell.isQuoted()
                && cell.origin() != Cell.Origin.FORMATTED_TEXT
                && Missing.isMissing(cell.text(), false);
    if (evidence.plain > 0 || evidence.cells().allMatch(unmarked)) {
      return false;
    }
    if (evidence
            .cells()
            .filter(unmarked.negate())
            .allMatch(cell -> cell.origin() == Cell.Origin.FORMATTED_TEXT)
        || (evidence.words.isEmpty()
            && evidence.cells().anyMatch(cell -> cell.origin() == Cell.Origin.FORMATTED_TEXT))) {
      return true;
    }
    if (!heading.isQuoted() || !evidence.cells().allMatch(unmarked.or(Cell::isQuoted))) {
      return false;
    }
    if (evidence.cells().allMatch(unmarked.or(cell -> cell.raw().startsWith("'")))) {
      labels = new Labels(Labels.Quoting.EXACT, Labels.Guard.EVERY_CELL, false, labels.na());
      return true;
    }
    return file.header().hasBareName()
        && (heading.isNeedlesslyQuoted() || evidence.cells().anyMatch(Cell::isNeedlesslyQuoted));
  }

  /** The column as text, if its cells read as numbers but are more likely to be codes. */
  private Optional<ColumnFormat> codes(char mark, DecimalEvidence decimal) {
    Optional<Word> padded = evidence.first(word -> word.cell.text().matches("0\\d{2,}"));
    String why = "";
    if (evidence.plain == 0
        && evidence.words.stream()
            .allMatch(word -> word.cell.isTypedText() && !Double.isInfinite(word.withPoint))) {
      Optional<Word> measured = evidence.first(word -> !word.cell.text().matches("[+-]?\\d+"));
      if (measured.isPresent()) {
        return Optional.of(
            mixed(
                measured.get(),
                "is text in the workbook, as the whole column is, but looks like a number. Say which with "
                    + Wording.option("--numbers", name)
                    + " or "
                    + Wording.option("--text", name)
                    + "."));
      }
      why = "its cells are text in the workbook";
    } else if (padded.isPresent() && evidence.mark().isEmpty()) {
      why = Wording.quoted(padded.get().cell.text()) + " would lose its zeros";
    } else if (mergesDigits()) {
      why = "some of its whole numbers differ only in digits that a double does not keep";
    } else if (mark == ','
        && options.decimal().isEmpty()
        && evidence.mark().isPresent()
        && evidence.mayBeLists()
        && decimal.dotted()
        && !decimal.comma()) {
      why = "its cells may be lists, as other columns have decimal points";
    }
    if (why.isEmpty()) {
      return Optional.empty();
    }
    warn(
        "was read as text: "
            + why
            + ". To read it as numbers, add "
            + Wording.option("--numbers", name)
            + ".");
    return Optional.of(text(why));
  }

  private boolean mergesDigits() {
    List<Word> digits =
        evidence.words.stream().filter(word -> ColumnFormat.isLongInteger(word.cell)).toList();
    return digits.stream().map(word -> word.cell.text()).distinct().count()
        > digits.stream().mapToDouble(word -> word.withPoint).distinct().count();
  }

  private ColumnFormat checkedNumbers(char mark, boolean asked) {
    Optional<Word> stray = evidence.first(word -> Double.isNaN(word.with(mark)));
    if (stray.isPresent()) {
      return stray(stray.get(), "a number");
    }
    if (mark == ',' && options.decimal().isEmpty() && evidence.mark().isEmpty()) {
      evidence
          .first(word -> word.isAmbiguous() && word.cell.text().contains("."))
          .ifPresent(
              word ->
                  warn(
                      "has "
                          + Wording.quoted(word.cell.text())
                          + ", whose point was taken to mark thousands, since other columns have decimal commas. --decimal says which mark is the decimal one."));
    }
    if (!asked) {
      evidence
          .first(word -> word.cell.text().matches("0\\d+"))
          .ifPresent(
              word ->
                  warn(
                      "was read as numbers, so "
                          + Wording.quoted(word.cell.text())
                          + " loses its zero. To keep it, add "
                          + Wording.option("--text", name)
                          + "."));
      evidence
          .first(word -> word.cell.isTypedText() && Double.isFinite(word.with(mark)))
          .ifPresent(
              word ->
                  warn(
                      "has text such as "
                          + Wording.quoted(word.cell.text())
                          + " among its numbers, which was read as numbers too. To read it all as text, add "
                          + Wording.option("--text", name)
                          + "."));
    }
    Set<String> units = units();
    if (units.size() > 1
        || (units.contains("%")
            && evidence.plain + evidence.count(word -> !word.cell.text().contains("%")) > 0)) {
      warn(
          "mixes units ("
              + String.join(", ", units)
              + (units.size() > 1 ? "" : " and none")
              + "). A percentage is read as a fraction, and a currency sign is dropped.");
    }
    boolean digits = evidence.first(word -> ColumnFormat.isLongInteger(word.cell)).isPresent();
    return numbers(digits ? Content.LONG_INTEGER : Content.NUMBER, mark);
  }

  /** The percent and currency signs among its numbers. */
  private Set<String> units() {
    Set<String> units = new TreeSet<>();
    for (Word word : evidence.words) {
      String text = word.cell.text();
      for (int i = 0; i < text.length(); i++) {
        if (text.charAt(i) == '%'
            || Character.getType(text.charAt(i)) == Character.CURRENCY_SYMBOL) {
          units.add(text.substring(i, i + 1));
        }
      }
    }
    return units;
  }

  private ColumnFormat numbers(Content type, char mark) {
    List<String> doubtful =
        evidence.missing.stream()
            .filter(this::isDoubtful)
            .map(cell -> Wording.quoted(cell.text()))
            .distinct()
            .toList();
    if (!doubtful.isEmpty()) {
      warn(
          "has "
              + Wording.some(doubtful)
              + " among its numbers, which was read as missing. --na confirms that, and --text keeps the cells.");
    }
    String units =
        units().stream()
            .map(unit -> unit.equals("%") ? "percentages as fractions" : "without " + unit)
            .collect(Collectors.joining(", "));
    return format(type, mark, "", units);
  }

  private boolean isDoubtful(Cell cell) {
    return Missing.isDoubtful(cell.text()) && !options.na().contains(cell.text());
  }

  private ColumnFormat datesOrText() {
    if (evidence.words.stream().limit(20).noneMatch(word -> Dates.isDate(word.cell.text()))) {
      return text("");
    }
    List<Word> words = evidence.words;
    double[] dayFirst = days(options.dates().orElse(Dates.Order.DMY));
    boolean ordered =
        options.dates().isPresent() || words.stream().noneMatch(ColumnTyping::hasOrder);
    double[] monthFirst = ordered ? dayFirst : days(Dates.Order.MDY);
    boolean byMonth = strays(monthFirst) < strays(dayFirst);
    double[] days = byMonth ? monthFirst : dayFirst;
    if (2 * (strays(days) + evidence.plain) > evidence.plain + evidence.count(word -> true)
        && options.dates().isEmpty()) {
      return text("");
    }
    if (evidence.plain > 0) {
      return text("dates and numbers");
    }
    // With dots, as in 03.04.2024, it is the custom that the day comes first.
    int differing = Arrays.mismatch(dayFirst, monthFirst);
    if (differing >= 0
        && strays(dayFirst) == strays(monthFirst)
        && !words.get(differing).cell.text().matches("\\d\\d?\\..*")) {
      return mixed(
          words.get(differing),
          "is ambiguous: the day or the month may come first. Add --dates dmy or --dates mdy.");
    }
    OptionalInt stray =
        IntStream.range(0, days.length).filter(k -> Double.isNaN(days[k])).findFirst();
    if (stray.isPresent()) {
      return stray(words.get(stray.getAsInt()), "a date");
    }
    Dates.Order order = options.dates().orElse(byMonth ? Dates.Order.MDY : Dates.Order.DMY);
    String remark =
        words.stream().noneMatch(ColumnTyping::hasOrder)
            ? ""
            : order == Dates.Order.MDY ? "month first" : "day first";
    return new ColumnFormat(position, name, Content.DATE, '.', order, labels, "", remark);
  }

  /** Whether a date starts with a day or a month as a number, and not with its year. */
  private static boolean hasOrder(Word word) {
    String text = word.cell.text();
    return !(text.length() > 4
        && Character.isDigit(text.charAt(2))
        && Character.isDigit(text.charAt(1)));
  }

  private double[] days(Dates.Order order) {
    return evidence.words.stream()
        .mapToDouble(word -> Dates.parse(word.cell.text(), order))
        .toArray();
  }

  private long strays(double[] days) {
    return IntStream.range(0, days.length)
        .filter(k -> Double.isNaN(days[k]))
        .mapToLong(k -> evidence.words.get(k).count)
        .sum();
  }

  private ColumnFormat text(String remark) {
    if (evidence.words.size() <= MOST_LEVELS) {
      warnOfNearLevels();
    }
    boolean hasNa =
        evidence.missing.stream()
            .anyMatch(
                cell ->
                    cell.text().equals("NA")
                        && !cell.isQuoted()
                        && cell.origin() != Cell.Origin.FORMATTED_TEXT);
    if (hasNa && !options.na().contains("NA")) {
      if (labels.keepsWords()) {
        warn("keeps \"NA\" as text. To read it as missing, add --na NA.");
      } else if (!evidence.words.isEmpty()
          && evidence.words.stream().allMatch(word -> word.cell.text().matches("[A-Z]{2}"))) {
        warn(
            "has \"NA\", which was read as missing. If it is a code like the others, add "
                + Wording.option("--text", name)
                + ".");
      }
    }
    return format(Content.TEXT, '.', "", remark);
  }

  private void warnOfNearLevels() {
    Map<String, Cell> folded = new HashMap<>();
    for (Cell cell :
        evidence.cells().filter(cell -> !cell.isEmpty() && labels.of(cell) != null).toList()) {
      Cell other = folded.putIfAbsent(cell.text().toLowerCase(Locale.ROOT).replace(" ", ""), cell);
      if (other != null
          && !Normalizer.normalize(other.raw(), Normalizer.Form.NFC)
              .equals(Normalizer.normalize(cell.raw(), Normalizer.Form.NFC))) {
        boolean merged = Objects.equals(labels.of(other), labels.of(cell));
        warn(
            "has both "
                + Wording.quoted(other.raw())
                + " and "
                + Wording.quoted(cell.raw())
                + ", which differ only in case or spaces. They were read as "
                + (merged ? "one level." : "two levels."));
        if (!merged || warnings.size() > 2) {
          return;
        }
      }
    }
  }

  private ColumnFormat stray(Word word, String what) {
    return mixed(
        word,
        "is not "
            + what
            + ". To read it as missing, add "
            + Wording.option("--na", word.cell.text())
            + "; to read the column as text, --text.");
  }

  private ColumnFormat mixed(Word word, String fault) {
    String where =
        file.name() + " line " + file.lines()[word.firstRow] + ", column \"" + name + "\": ";
    return format(Content.MIXED, '.', where + Wording.quoted(word.cell.text()) + " " + fault, "");
  }

  private ColumnFormat format(Content type, char mark, String fault, String remark) {
    return new ColumnFormat(position, name, type, mark, Dates.Order.DMY, labels, fault, remark);
  }

  private void warn(String sentence) {
    warnings.add("The column \"" + name + "\" of " + file.name() + " " + sentence);
  }
}
