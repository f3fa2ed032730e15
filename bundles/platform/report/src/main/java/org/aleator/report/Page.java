package org.aleator.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.result.Fields;
import org.aleator.kernels.Digits;
import org.jspecify.annotations.Nullable;

/** Lays out fields as text. */
final class Page {
  private static final int MOST_ITEMS = 20;
  private static final int MOST_NUMBERED_ROWS = 40;

  private final List<String> lines = new ArrayList<>();
  private final int pageWidth;

  /** For a terminal of so many columns; 0 for no limit. */
  Page(int pageWidth) {
    this.pageWidth = pageWidth > 0 ? pageWidth : Integer.MAX_VALUE;
  }

  void fields(Map<String, @Nullable Object> fields, String indent) {
    Map<String, @Nullable Object> left = new LinkedHashMap<>(fields);
    int width =
        fields.entrySet().stream()
            .filter(field -> isOneLine(field.getValue()))
            .mapToInt(field -> field.getKey().length())
            .max()
            .orElse(0);
    while (!left.isEmpty()) {
      String name = left.keySet().iterator().next();
      Object value = left.remove(name);
      int digits =
          name.equals("value")
                  || (name.equals("estimate") && fields.get("se") instanceof Double se && se > 0)
              ? Digits.EXACT
              : Digits.USUAL;
      Map<String, Fields> siblings = siblings(name, value, left);
      if (isOneLine(value)) {
        lines.add(indent + name + " ".repeat(width - name.length() + 2) + cell(value, digits));
      } else if (siblings.size() > 1) {
        left.keySet().removeAll(siblings.keySet());
        gap(indent);
        table(Grid.beside(siblings), indent, digits);
        gap(indent);
      } else {
        gap(indent);
        lines.add(indent + name);
        nested(value, indent + "  ", digits, name.equals("columns"));
        gap(indent);
      }
    }
  }

  private static boolean isOneLine(@Nullable Object value) {
    return Cells.isScalar(value)
        || value instanceof double[]
        || (value instanceof List<?> items && items.stream().allMatch(Cells::isScalar));
  }

  /** The value and those after it that hold small values under the same names. */
  private static Map<String, Fields> siblings(
      String name, @Nullable Object value, Map<String, @Nullable Object> later) {
    Map<String, Fields> siblings = new LinkedHashMap<>();
    if (value instanceof Fields first && isFlat(first)) {
      siblings.put(name, first);
      later.forEach(
          (other, candidate) -> {
            if (candidate instanceof Fields next
                && isFlat(next)
                && next.asMap().keySet().equals(first.asMap().keySet())) {
              siblings.put(other, next);
            }
          });
    }
    return siblings;
  }

  private static boolean isFlat(Fields fields) {
    return !fields.asMap().isEmpty() && fields.asMap().values().stream().allMatch(Cells::isSmall);
  }

  private void nested(@Nullable Object value, String indent, int digits, boolean isTable) {
    Optional<Grid> grid =
        !isTable && value instanceof Fields inner && isFlat(inner)
            ? Optional.empty()
            : Grid.of(value);
    if (grid.isPresent()) {
      table(grid.get(), indent, Math.min(digits, 10));
    } else if (value instanceof Fields inner) {
      fields(inner.asMap(), indent);
    } else {
      Map<String, @Nullable Object> numbered = new LinkedHashMap<>();
      Cells.items(value).stream()
          .limit(MOST_ITEMS)
          .forEach(item -> numbered.put(String.valueOf(numbered.size() + 1), item));
      if (Cells.items(value).size() > MOST_ITEMS) {
        numbered.put("...", Cells.items(value).size() + " in all");
      }
      fields(numbered, indent);
    }
  }

  private void table(Grid grid, String indent, int digits) {
    boolean labelled =
        grid.rows() > 0
            && !grid.row().apply(0).isEmpty()
            && grid.row().apply(0).get(0) instanceof String;
    int shown = grid.rows() <= (labelled ? 10 : 1) * MOST_NUMBERED_ROWS ? grid.rows() : MOST_ITEMS;
    List<List<String>> rows =
        new ArrayList<>(grid.header().isEmpty() ? List.of() : List.of(grid.header()));
    BitSet text = new BitSet();
    for (int i = 0; i < shown; i++) {
      List<?> cells = grid.row().apply(i);
      List<String> row = new ArrayList<>();
      for (Object cell : cells.subList(0, Math.min(cells.size(), MOST_ITEMS))) {
        text.set(
            row.size(), text.get(row.size()) || (cell instanceof String words && !words.isEmpty()));
        row.add(cell(cell, digits));
      }
      row.addAll(cells.size() > MOST_ITEMS ? List.of("...") : List.of());
      rows.add(row);
    }
    int[] widths = new int[MOST_ITEMS + 1];
    rows.forEach(
        row ->
            IntStream.range(0, Math.min(row.size(), widths.length))
                .forEach(j -> widths[j] = Math.max(widths[j], row.get(j).length())));
    int columns = Math.min(widths.length, rows.stream().mapToInt(List::size).max().orElse(0));
    // A table that is wider than the page goes on underneath, with its labels again.
    for (int next = labelled ? 1 : 0; ; ) {
      List<Integer> part = new ArrayList<>(labelled ? List.of(0) : List.of());
      int used = indent.length() + (labelled ? widths[0] : -2);
      for (int first = next;
          next < columns && (next == first || used + 2 + widths[next] <= pageWidth);
          next++) {
        used += 2 + widths[next];
        part.add(next);
      }
      for (List<String> row : rows) {
        lines.add(
            part.stream()
                .filter(j -> j < row.size())
                .map(
                    j ->
                        text.get(j)
                            ? row.get(j) + " ".repeat(widths[j] - row.get(j).length())
                            : " ".repeat(widths[j] - row.get(j).length()) + row.get(j))
                .collect(Collectors.joining("  ", indent, ""))
                .stripTrailing());
      }
      if (next >= columns) {
        break;
      }
      lines.add("");
    }
    if (shown < grid.rows()) {
      lines.add(indent + "... " + grid.rows() + " rows in all; --json or --out gives every one");
    }
  }

  private static String cell(@Nullable Object value, int digits) {
    if (Cells.isSequence(value)) {
      List<?> items = Cells.items(value);
      return items.stream()
          .limit(MOST_ITEMS)
          .map(item -> cell(item, digits))
          .collect(
              Collectors.joining(
                  ", ",
                  "[",
                  items.size() > MOST_ITEMS ? ", ... " + items.size() + " in all]" : "]"));
    }
    return value instanceof Double number
        ? Digits.of(number, digits)
        : value == null ? "NA" : value.toString();
  }

  void paragraph(List<String> text) {
    gap("");
    lines.addAll(text);
  }

  /** A blank line between the parts of the top level. */
  private void gap(String indent) {
    if (indent.isEmpty() && !lines.isEmpty() && !lines.get(lines.size() - 1).isEmpty()) {
      lines.add("");
    }
  }

  @Override
  public String toString() {
    return lines.isEmpty() ? "" : String.join("\n", lines).stripTrailing() + "\n";
  }
}
