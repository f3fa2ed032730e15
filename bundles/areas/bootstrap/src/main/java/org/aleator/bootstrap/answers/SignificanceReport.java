package org.aleator.bootstrap.answers;

import java.util.List;
import java.util.Optional;
import org.aleator.api.bootstrap.Significance;
import org.aleator.api.bootstrap.SignificanceProblem;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.aleator.api.result.Verdict;
import org.jspecify.annotations.Nullable;

/** The answer of {@code bootstrap:test}. */
public record SignificanceReport(
    @Nullable Double statistic,
    @Nullable Double pValue,
    @Nullable Double pValueSe,
    SignificanceProblem.Alternative alternative,
    int rows,
    int replicates,
    @Detail double[] values,
    @Unlisted Significance subject,
    Verdict verdict)
    implements Outcome, Presentation<Significance>, Tabulated, Illustrated {
  /** Of a test's outcome. */
  public static SignificanceReport of(Significance found) {
    return new SignificanceReport(
        defined(found.statistic()),
        defined(found.pValue()),
        defined(found.pValueSe()),
        found.alternative(),
        found.rows(),
        found.replicates(),
        found.values(),
        found,
        found.verdict());
  }

  private static @Nullable Double defined(double value) {
    return Double.isNaN(value) ? null : value;
  }

  @Override
  public Tables tables() {
    return Tables.none()
        .detail("values", () -> Table.of(Column.of("values", values)))
        .detail("draws", () -> ReplicateViews.draws(List.of("statistic"), List.of(values)))
        .main("values");
  }

  @Override
  public Optional<Figure> figure() {
    return values.length == 0
        ? Optional.empty()
        : Optional.of(
            Figure.stacked(
                List.of(
                    ReplicateViews.histogram(
                        "Replicates under the null hypothesis",
                        "statistic",
                        values,
                        List.of(ReplicateViews.rule("observed", 1, subject.statistic()))))));
  }
}
