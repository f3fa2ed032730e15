package org.aleator.numerics.moments;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.numerics.MomentMethod;
import org.aleator.api.numerics.SampleMoments;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Verdict;
import org.jspecify.annotations.Nullable;

/** The moments of one column of a table, or of each of several. */
public sealed interface ColumnMoments extends Outcome {
  /** What is undefined is null. */
  record Single(
      int count,
      double mean,
      @Nullable Double variance,
      @Nullable Double sd,
      @Nullable Double skewness,
      @Nullable Double kurtosis,
      @Nullable Double condition,
      Verdict verdict)
      implements ColumnMoments {}

  /** By column. */
  record Several(Map<String, Single> columns, Verdict verdict) implements ColumnMoments, Tabulated {
    @Override
    public Tables tables() {
      return Tables.none().shown("columns", Table.ofRecords("column", columns)).main("columns");
    }
  }

  /** Each column leaves out its own missing cells. */
  static ColumnMoments of(Table table, MomentMethod method, Run run) {
    Map<String, Single> answers = new LinkedHashMap<>();
    for (String name : table.names()) {
      answers.put(
          name,
          answer(
              name,
              method.of(
                  table.select(List.of(name)).complete(List.of(name), run).column(name).numbers(),
                  run),
              run));
    }
    return answers.size() == 1
        ? answers.values().iterator().next()
        : new Several(
            answers,
            answers.values().stream()
                .map(Single::verdict)
                .filter(verdict -> !verdict.isOk())
                .findFirst()
                .orElse(Verdict.OK));
  }

  private static Single answer(String name, SampleMoments m, Run run) {
    if (m.count() == 1 || m.sd() == 0) {
      run.warn(
          "\""
              + name
              + "\" has "
              + (m.count() == 1 ? "one value, so its variance," : "no spread, so its")
              + " skewness, kurtosis and condition number are undefined.");
    } else if (m.sd() > 0
        && (Double.isInfinite(m.variance()) || m.variance() < Double.MIN_NORMAL)) {
      run.warn(
          "The variance of \"" + name + "\" is beyond the range of a double; sd is not affected.");
    }
    return new Single(
        m.count(),
        m.mean(),
        defined(m.variance()),
        defined(m.sd()),
        defined(m.skewness()),
        defined(m.kurtosis()),
        defined(m.condition()),
        m.variance() < 0
            ? Verdict.failed(
                "Cancellation made the variance of \""
                    + name
                    + "\" negative. Use --method corrected-two-pass.")
            : Verdict.OK);
  }

  private static @Nullable Double defined(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
