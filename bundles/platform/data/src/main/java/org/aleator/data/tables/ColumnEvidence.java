package org.aleator.data.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a column's cells show of its type and its decimal mark. */
final class ColumnEvidence {
  private static final Pattern TWO_CHOICES = Pattern.compile("([1-9]\\d?),([1-9]\\d?)");

  /** One of the distinct cells that are neither plain numbers nor missing. */
  static final class Word {
    final Cell cell;
    final int firstRow;
    final double withPoint;
    final double withComma;
    int count;

    Word(Cell cell, int firstRow) {
      this.cell = cell;
      this.firstRow = firstRow;
      this.withPoint = cell.number('.');
      boolean marked = cell.text().indexOf('.') >= 0 || cell.text().indexOf(',') >= 0;
      this.withComma = marked ? cell.number(',') : withPoint;
    }

    double with(char mark) {
      return mark == '.' ? withPoint : withComma;
    }

    /** Whether it is a number with this decimal mark and not with the other. */
    boolean needs(char mark) {
      return !Double.isNaN(with(mark)) && Double.isNaN(with(mark == '.' ? ',' : '.'));
    }

    /** Whether it is one number with a decimal point and another with a comma, as 1,234 is. */
    boolean isAmbiguous() {
      return Math.abs(withPoint - withComma) > 0;
    }
  }

  /** In the order of their first rows. */
  final List<Word> words = new ArrayList<>();

  /** The distinct cells that are missing if the others are numbers. */
  final List<Cell> missing = new ArrayList<>();

  /** The number of plain numbers. */
  final int plain;

  private final boolean plainFractions;

  /** The plain numbers of a workbook have no decimal mark, and so show nothing of one. */
  ColumnEvidence(RawColumn raw, boolean typed, List<String> na) {
    Map<Cell, Word> known = new HashMap<>();
    Word absent = new Word(Cell.EMPTY, 0);
    int written = 0;
    for (int row = 0; row < raw.cells().length; row++) {
      Cell cell = raw.cells()[row];
      if (cell != null) {
        Word word = known.get(cell);
        if (word == null) {
          boolean isMissing = Missing.isMissing(cell.text(), true) || na.contains(cell.text());
          word = isMissing ? absent : new Word(cell, row);
          known.put(cell, word);
          if (isMissing) {
            missing.add(cell);
          } else {
            words.add(word);
          }
        }
        word.count++;
        written++;
      }
    }
    plain = raw.numbers().length - written;
    plainFractions = !typed && hasFraction(raw.numbers());
  }

  private static boolean hasFraction(double[] numbers) {
    for (double x : numbers) {
      if (Math.abs(x - Math.rint(x)) > 0) {
        return true;
      }
    }
    return false;
  }

  /** The number of cells that are such words. */
  long count(Predicate<Word> test) {
    return words.stream().filter(test).mapToLong(word -> word.count).sum();
  }

  Optional<Word> first(Predicate<Word> test) {
    return words.stream().filter(test).findFirst();
  }

  /** Every distinct cell but the plain numbers. */
  Stream<Cell> cells() {
    return Stream.concat(words.stream().map(word -> word.cell), missing.stream());
  }

  /** Whether at least half of the cells that are not missing are numbers with this mark. */
  boolean isNumeric(char mark) {
    return 2 * count(word -> Double.isNaN(word.with(mark))) <= plain + count(word -> true);
  }

  /** The decimal mark that more of its cells can only be read with. */
  Optional<Character> mark() {
    long lead =
        plainFractions ? 1 : count(word -> word.needs('.')) - count(word -> word.needs(','));
    return lead == 0 ? Optional.empty() : Optional.of(lead > 0 ? '.' : ',');
  }

  /** Whether some number has both marks, as 1.234,5 does, which leaves no doubt. */
  boolean hasGroupsAndDecimalComma() {
    return first(word -> word.needs(',') && word.cell.text().contains(".")).isPresent();
  }

  /** Whether its commas may all be those of lists such as 1,3, as a survey's answers are. */
  boolean mayBeLists() {
    return words.stream()
        .filter(word -> word.needs(','))
        .map(word -> TWO_CHOICES.matcher(word.cell.text()))
        .allMatch(
            list ->
                list.matches()
                    && Integer.parseInt(list.group(1)) < Integer.parseInt(list.group(2)));
  }
}
