package org.aleator.api.survival;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.regression.CoefficientTable;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Shown;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.jspecify.annotations.Nullable;

/**
 * A survival curve for each group, and the log-rank test of their equality. One group alone is
 * named {@code all}.
 *
 * @param estimates for each group: the median, or the survival at the time that was asked for
 * @param median the median time of each group; null if its curve does not fall to one half
 * @param logRank the test, if there are several groups
 * @param groups a row for each: its group, {@code n}, {@code events}, {@code expected}, and {@code
 *     median} with its {@code lower} and {@code upper}
 * @param curves a row for each group and time: its group, {@code time}, {@code at_risk}, {@code
 *     events}, {@code censored}, {@code survival}, {@code se}, {@code lower} and {@code upper}
 */
public record SurvivalCurves(
    @Inline GroupEstimates estimates,
    Map<String, @Nullable Double> median,
    @Inline Optional<LogRank> logRank,
    double level,
    int events,
    int rows,
    int omitted,
    @Unlisted Table groups,
    @Detail Table curves)
    implements Tabulated, Illustrated {

  /**
   * The table {@code estimates}, which a result shows as {@code estimate}, {@code se} and {@code
   * intervals}.
   */
  public record GroupEstimates(Table table) implements Shown {
    @Override
    public Object shown() {
      return Fields.of(new CoefficientTable(table, Optional.of(Double.POSITIVE_INFINITY)))
          .without("z", "p_value");
    }
  }

  /** The log-rank test, with its chi-square statistic. */
  public record LogRank(String hypothesis, double statistic, int df, double pValue) {}

  /**
   * The chance that a member of the group lasts beyond a time; NaN after its last time, unless none
   * is left.
   */
  public double survival(String group, double time) {
    int[] own = rowsOf(group);
    if (own.length == 0) {
      throw InputException.unknown("group", group, median.keySet());
    }
    double[] times = curves.column("time").numbers();
    double[] survival = curves.column("survival").numbers();
    int last = own[own.length - 1];
    if (!(time <= times[last])) {
      return survival[last] == 0 && time > times[last] ? 0 : Double.NaN;
    }
    int found = Arrays.binarySearch(times, own[0], last + 1, time);
    int at = found >= 0 ? found : -found - 2;
    return at < own[0] ? 1 : survival[at];
  }

  private int[] rowsOf(String group) {
    Column names = curves.column("group");
    return IntStream.range(0, curves.rowCount())
        .filter(row -> group.equals(names.cell(row)))
        .toArray();
  }

  @Override
  public Tables tables() {
    Tables tables = Tables.none().shown("groups", groups);
    return (Arrays.stream(estimates.table().column("se").numbers()).anyMatch(Double::isFinite)
            ? tables.shown("estimates", estimates.table())
            : tables.detail("estimates", estimates::table))
        .detail("curves", () -> curves)
        .main("curves");
  }

  /** The curves, with their bands if they are few. */
  @Override
  public Optional<Figure> figure() {
    Map<String, Table> each = new LinkedHashMap<>();
    median.keySet().stream()
        .limit(StepCurves.MOST)
        .forEach(group -> each.put(group, curves.rows(rowsOf(group))));
    return Optional.of(Figure.stacked(List.of(StepCurves.panel("Survival", each))));
  }
}
