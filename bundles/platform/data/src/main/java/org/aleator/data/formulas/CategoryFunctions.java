package org.aleator.data.formulas;

import static org.aleator.data.formulas.ColumnFunction.ofRow;
import static org.aleator.data.formulas.ColumnFunction.ofSeries;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.data.Column;
import org.aleator.kernels.Order;
import org.jspecify.annotations.Nullable;

/** The functions that put rows into categories. */
final class CategoryFunctions {
  private static final int MOST_INTERVALS = 10_000;

  private CategoryFunctions() {}

  static List<ColumnFunction> all() {
    return List.of(
        ofSeries(
            "cut(x, [BREAKS] or COUNT, \"label\", ...)",
            2,
            ColumnFunction.ANY,
            CategoryFunctions::cut),
        ofRow(
            "recode(x, old, new, ..., otherwise)",
            3,
            ColumnFunction.ANY,
            CategoryFunctions::recode),
        ofSeries("split(SHARE)", 1, 1, CategoryFunctions::split),
        ofSeries("folds(COUNT)", 1, 1, CategoryFunctions::folds));
  }

  /**
   * R's cut with include.lowest: each interval holds its upper end, and the first its lower too.
   */
  private static Column cut(CallArguments call) {
    double[] x = call.numbers(0);
    double[] given = call.vector(1);
    double[] breaks = given.length == 1 ? evenBreaks(x, call) : given;
    if (breaks.length < 2
        || !IntStream.range(1, breaks.length).allMatch(k -> breaks[k] > breaks[k - 1])) {
      throw call.refusal("the breaks must rise");
    }
    if (call.count() > 2 && call.count() - 2 != breaks.length - 1) {
      throw call.refusal(
          "there are " + (breaks.length - 1) + " intervals and " + (call.count() - 2) + " labels");
    }
    List<String> ends = written(breaks, given.length == 1 ? 3 : 15);
    List<String> labels =
        IntStream.range(0, breaks.length - 1)
            .mapToObj(
                k ->
                    call.count() > 2
                        ? call.text(k + 2)
                        : (k == 0 ? "[" : "(") + ends.get(k) + "," + ends.get(k + 1) + "]")
            .toList();
    long outside =
        Arrays.stream(x)
            .filter(value -> value < breaks[0] || value > breaks[breaks.length - 1])
            .count();
    if (outside > 0) {
      call.formulas()
          .run()
          .warn(
              outside
                  + " values of "
                  + call.texts().get(0)
                  + " are outside the breaks of cut, and are now missing. A break may be -inf or inf.");
    }
    return Column.ofText(
        "",
        Arrays.stream(x)
            .mapToObj(
                value ->
                    value >= breaks[0] && value <= breaks[breaks.length - 1]
                        ? labels.get(Math.max(0, Order.countBelow(breaks, value) - 1))
                        : null)
            .toArray(String[]::new));
  }

  private static double[] evenBreaks(double[] x, CallArguments call) {
    int count = call.whole(1, 2);
    DoubleSummaryStatistics range = Arrays.stream(x).filter(Double::isFinite).summaryStatistics();
    if (!(range.getMin() < range.getMax()) || count > MOST_INTERVALS) {
      throw call.refusal("the values must vary, and the intervals be at most " + MOST_INTERVALS);
    }
    return IntStream.rangeClosed(0, count)
        .mapToDouble(
            k ->
                k == count
                    ? range.getMax()
                    : range.getMin() + (range.getMax() - range.getMin()) * k / count)
        .toArray();
  }

  /** With so many digits, or as many more as it takes to tell them apart. */
  private static List<String> written(double[] breaks, int digits) {
    List<String> ends =
        Arrays.stream(breaks)
            .mapToObj(
                end ->
                    Double.isInfinite(end)
                        ? (end < 0 ? "-inf" : "inf")
                        : BigDecimal.valueOf(end)
                            .round(new MathContext(digits))
                            .stripTrailingZeros()
                            .toPlainString())
            .toList();
    return ends.stream().distinct().count() == breaks.length || digits >= 17
        ? ends
        : written(breaks, digits + 1);
  }

  /** Values that are not named stay as they are, unless a last argument stands for them. */
  private static Column recode(CallArguments call) {
    Column x = call.column(0);
    List<Column> sources = new ArrayList<>();
    Map<@Nullable String, Integer> targets = new HashMap<>();
    Set<String> present =
        IntStream.range(0, x.size())
            .mapToObj(x::label)
            .filter(Objects::nonNull)
            .collect(Collectors.toCollection(TreeSet::new));
    for (int k = 1; k + 1 < call.count(); k += 2) {
      String old =
          call.literal(k).isPresent() ? call.text(k) : Column.of("", call.vector(k)).cell(0);
      if (old != null && !present.contains(old)) {
        call.formulas()
            .run()
            .warn(
                "recode finds no \""
                    + old
                    + "\" in "
                    + call.texts().get(0)
                    + "."
                    + InputException.hint(old, present));
      }
      if (targets.put(old, sources.size()) != null) {
        throw call.refusal(call.texts().get(k) + " is named twice");
      }
      sources.add(call.column(k + 1));
    }
    int others = sources.size();
    if (call.count() % 2 == 0) {
      sources.add(call.column(call.count() - 1));
    } else if (!targets.keySet().containsAll(present)) {
      sources.add(x);
    }
    return Cells.picked(
        sources,
        row -> targets.getOrDefault(x.label(row), others),
        row -> x.isMissing(row) && !targets.containsKey(null) ? -1 : row);
  }

  private static Column split(CallArguments call) {
    double share = call.number(0);
    if (!(share > 0 && share < 1)) {
      throw call.refusal("the share that is \"train\" must be between 0 and 1");
    }
    long training = Math.round(share * call.rows());
    return Column.ofText(
        "",
        Arrays.stream(shuffled(call))
            .mapToObj(place -> place < training ? "train" : "test")
            .toArray(String[]::new));
  }

  private static Column folds(CallArguments call) {
    int count = call.whole(0, 2);
    return Column.of(
        "", Arrays.stream(shuffled(call)).mapToDouble(place -> place % count + 1).toArray());
  }

  private static int[] shuffled(CallArguments call) {
    int[] places = IntStream.range(0, call.rows()).toArray();
    Order.shuffle(places, call.formulas().run().stream());
    return places;
  }
}
