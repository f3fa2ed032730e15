package org.aleator.data.formulas;

import static org.aleator.data.formulas.ColumnFunction.ofRow;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.data.Column;
import org.jspecify.annotations.Nullable;

/** The functions of text. None takes a pattern: what is given in quotes is matched as it stands. */
final class TextFunctions {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private TextFunctions() {}

  static List<ColumnFunction> all() {
    return List.of(
        ofRow("lower(x)", 1, 1, call -> each(call, cell -> cell.toLowerCase(Locale.ROOT))),
        ofRow("upper(x)", 1, 1, call -> each(call, cell -> cell.toUpperCase(Locale.ROOT))),
        ofRow(
            "trim(x)", 1, 1, call -> each(call, cell -> cell.replaceAll("[\\s\\h]+", " ").strip())),
        ofRow("replace(x, \"old\", \"new\")", 3, 3, TextFunctions::replace),
        ofRow("substring(x, first, last)", 3, 3, TextFunctions::substring),
        ofRow("paste(x, y, ...)", 2, ColumnFunction.ANY, TextFunctions::paste),
        ofRow("contains(x, \"text\")", 2, 2, TextFunctions::contains),
        ofRow("text(x)", 1, 1, call -> each(call, cell -> cell)),
        ofRow("number(x)", 1, 1, TextFunctions::number));
  }

  /** By its cells, so that a column of numbers with stray words can be mended. */
  private static Stream<@Nullable String> cells(CallArguments call) {
    return IntStream.range(0, call.rows()).mapToObj(call.column(0)::cell);
  }

  private static Column each(CallArguments call, UnaryOperator<String> change) {
    return Column.ofText(
        "",
        cells(call).map(cell -> cell == null ? null : change.apply(cell)).toArray(String[]::new));
  }

  private static Column replace(CallArguments call) {
    String old = call.text(1);
    String fresh = call.text(2);
    if (old.isEmpty()) {
      throw call.refusal("the old text is empty");
    }
    return each(call, cell -> cell.replace(old, fresh));
  }

  private static Column substring(CallArguments call) {
    int first = call.whole(1, 1);
    int last = call.whole(2, first);
    return each(
        call,
        cell ->
            cell.codePoints()
                .limit(last)
                .skip(first - 1L)
                .mapToObj(Character::toString)
                .collect(Collectors.joining()));
  }

  private static Column paste(CallArguments call) {
    List<Column> parts = IntStream.range(0, call.count()).mapToObj(call::column).toList();
    return Column.ofText(
        "",
        IntStream.range(0, call.rows())
            .mapToObj(
                row ->
                    parts.stream().anyMatch(part -> part.isMissing(row))
                        ? null
                        : parts.stream().map(part -> part.cell(row)).collect(Collectors.joining()))
            .toArray(String[]::new));
  }

  private static Column contains(CallArguments call) {
    String part = call.text(1);
    return Column.of(
        "",
        cells(call)
            .mapToDouble(cell -> cell == null ? Double.NaN : cell.contains(part) ? 1 : 0)
            .toArray());
  }

  private static Column number(CallArguments call) {
    Column column = call.column(0);
    if (column.isNumeric()) {
      return Column.of("", column.numbers());
    }
    double[] numbers = new double[column.size()];
    List<String> words = new ArrayList<>();
    for (int row = 0; row < numbers.length; row++) {
      String cell = column.cell(row);
      boolean valid = cell != null && NUMBER.matcher(cell.strip()).matches();
      numbers[row] = valid ? Double.parseDouble(cell) : Double.NaN;
      if (cell != null && !valid) {
        words.add(cell);
      }
    }
    if (!words.isEmpty()) {
      call.formulas()
          .run()
          .warn(
              words.size()
                  + " cells of "
                  + call.texts().get(0)
                  + ", such as \""
                  + words.get(0)
                  + "\", are not plain numbers, and are now missing.");
    }
    return Column.of("", numbers);
  }
}
