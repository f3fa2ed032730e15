package org.aleator.data.tables;

import java.util.List;
import java.util.Optional;

/**
 * What a whole file shows of its decimal mark, for the columns whose own cells do not.
 *
 * @param point whether some column of numbers needs a point
 * @param comma whether some column needs a comma, and cannot be lists instead
 * @param lists whether some column needs a comma, or else is lists such as 1,3
 * @param grouped whether some number has both marks, as 1.234,5 does
 * @param semicolons whether semicolons separate the cells, as is usual where the mark is a comma
 * @param dotted whether some numbers have what is most likely a decimal point
 */
record DecimalEvidence(
    boolean point,
    boolean comma,
    boolean lists,
    boolean grouped,
    boolean semicolons,
    boolean dotted) {
  static DecimalEvidence of(List<ColumnEvidence> columns, boolean semicolons) {
    boolean point = false;
    boolean comma = false;
    boolean lists = false;
    boolean grouped = false;
    boolean dotted = false;
    for (ColumnEvidence column : columns) {
      Optional<Character> mark = column.mark();
      if (mark.isEmpty()) {
        dotted |=
            column.first(word -> word.isAmbiguous() && word.cell.text().contains(".")).isPresent();
      } else if (column.isNumeric(mark.get())) {
        point |= mark.get() == '.';
        comma |= mark.get() == ',' && !column.mayBeLists();
        lists |= mark.get() == ',' && column.mayBeLists();
        grouped |= mark.get() == ',' && column.hasGroupsAndDecimalComma();
      }
    }
    return new DecimalEvidence(
        point, comma, lists, grouped, semicolons, point || (dotted && !semicolons));
  }

  /** The mark of a cell such as 1,234 or 1.234; empty if both readings are plausible. */
  Optional<Character> markOf(String ambiguous) {
    if (point && comma) {
      return Optional.empty();
    }
    if (point) {
      return Optional.of('.');
    }
    if (ambiguous.contains(",")) {
      return comma || (lists && semicolons) ? Optional.of(',') : Optional.empty();
    }
    if (comma) {
      return semicolons || grouped ? Optional.of(',') : Optional.empty();
    }
    return semicolons ? Optional.empty() : Optional.of('.');
  }
}
