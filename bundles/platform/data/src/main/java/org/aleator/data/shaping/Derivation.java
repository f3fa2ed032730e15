package org.aleator.data.shaping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.model.Scope;
import org.aleator.data.formulas.Cells;
import org.aleator.data.formulas.RowFormula;

/**
 * New columns and filters, by formulas.
 *
 * @param by the columns within whose groups each formula is evaluated; none for the whole table
 */
public record Derivation(List<String> by, Scope constants, Run run) {
  private static final Pattern TEXT_COMPARISON =
      Pattern.compile(
          "(`[^`]+`|[\\p{L}_][\\p{L}\\p{N}_.]*)\\s*[=!]=\\s*\"[^\"]*\"|\"[^\"]*\"|`[^`]*`");

  /** The table with the formula's values as a column. */
  public Table derive(Table table, Assignment column) {
    Column values = evaluate(table, column.formula(), RowFormula::derived);
    warnOfMissing(column.formula(), values, "");
    return table.with(values.named(column.name()));
  }

  /** The rows that meet the condition. */
  public Table filter(Table table, String condition) {
    Column values = evaluate(table, condition, (rows, text) -> Column.of("", rows.numbers(text)));
    warnOfMissing(condition, values, " A filter leaves such rows out.");
    double[] keep = values.numbers();
    return table.rows(
        IntStream.range(0, keep.length).filter(row -> Math.abs(keep[row]) > 0).toArray());
  }

  private void warnOfMissing(String formula, Column values, String consequence) {
    long missing = IntStream.range(0, values.size()).filter(values::isMissing).count();
    if (missing > 0) {
      run.warn(
          formula
              + " is missing or undefined on "
              + missing
              + " of "
              + values.size()
              + " rows."
              + consequence);
    }
  }

  private Column evaluate(
      Table table, String formula, BiFunction<RowFormula, String, Column> value) {
    if (by.isEmpty() || table.rowCount() == 0) {
      return value.apply(new RowFormula(table, constants, true, run), formula);
    }
    Groups groups = Groups.of(table, by);
    int[][] members = groups.members();
    List<Column> comparisons = new ArrayList<>();
    String text = withComparisons(formula, table, comparisons);
    Table whole = table.beside(comparisons);
    List<String> warnings = new ArrayList<>();
    List<Column> parts =
        run.nested(
            inner ->
                Arrays.stream(members)
                    .map(
                        rows -> {
                          inner.checkpoint();
                          return value.apply(
                              new RowFormula(whole.rows(rows), constants, true, inner), text);
                        })
                    .toList(),
            warnings::add);
    warnings.stream()
        .findFirst()
        .ifPresent(
            first ->
                run.warn(
                    "In "
                        + (warnings.size() > 1 ? "several groups, such as this one" : "some group")
                        + ": "
                        + first));
    int[] place = new int[table.rowCount()];
    Arrays.stream(members)
        .forEach(rows -> IntStream.range(0, rows.length).forEach(k -> place[rows[k]] = k));
    return Cells.picked(place.length, parts, row -> groups.codes()[row], row -> place[row]);
  }

  /**
   * The language refuses to compare a column with a text that it does not hold, as a likely slip.
   * One group may well lack it, so such comparisons are made on the whole table first.
   */
  private String withComparisons(String formula, Table table, List<Column> comparisons) {
    return TEXT_COMPARISON
        .matcher(formula)
        .replaceAll(
            match -> {
              if (match.group(1) == null) {
                return Matcher.quoteReplacement(match.group());
              }
              String name = "comparison " + (comparisons.size() + 1);
              comparisons.add(
                  Column.of(
                      name, new RowFormula(table, constants, true, run).numbers(match.group())));
              return "(`" + name + "` == 1)";
            });
  }
}
