package org.aleator.integrate.answers;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.integrate.PosteriorSummary;
import org.aleator.api.integrate.PosteriorSummary.MarginalSummary;
import org.aleator.api.result.Estimates;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.aleator.api.result.Verdict;
import org.jspecify.annotations.Nullable;

/** The answer of {@code integrate:posterior}. */
public record PosteriorReport(@Inline PosteriorSummary subject, @Unlisted double level)
    implements Outcome, Presentation<PosteriorSummary>, Tabulated {
  @Override
  public Verdict verdict() {
    return subject.verdict();
  }

  @Override
  public Tables tables() {
    Table estimates =
        Estimates.of(List.copyOf(subject.parameters().keySet()), each(MarginalSummary::mean))
            .se(each(MarginalSummary::sd))
            .intervals(each(one -> one.interval().lower()), each(one -> one.interval().upper()))
            .table()
            .with(Column.of("median", each(MarginalSummary::median)))
            .with(Column.of("mode", each(MarginalSummary::mode)));
    return subject.parameters().isEmpty()
        ? Tables.none().detail("estimates", () -> estimates)
        : Tables.none()
            .shown("posterior", posterior(estimates))
            .detail("estimates", () -> estimates)
            .detail("parameters", () -> parameters(estimates))
            .summary("level", level)
            .main("parameters");
  }

  /** The spread is no error of the mean, which is therefore shown to all its digits. */
  private static Table posterior(Table estimates) {
    return parameters(estimates)
        .select(List.of("term", "mean", "sd", "median", "mode", "lower", "upper"));
  }

  /** The summaries under their fields' names, with each interval as text and then as numbers. */
  private static Table parameters(Table estimates) {
    Column lower = estimates.column("lower");
    Column upper = estimates.column("upper");
    String[] pairs =
        IntStream.range(0, lower.size())
            .mapToObj(i -> "[" + lower.cell(i) + ", " + upper.cell(i) + "]")
            .toArray(String[]::new);
    return Table.of(
        estimates.column("term"),
        estimates.column("estimate").named("mean"),
        estimates.column("se").named("sd"),
        estimates.column("median"),
        estimates.column("mode"),
        Column.ofText("interval", pairs),
        lower,
        upper);
  }

  private double[] each(Function<MarginalSummary, @Nullable Double> value) {
    return subject.parameters().values().stream()
        .mapToDouble(one -> Objects.requireNonNullElse(value.apply(one), Double.NaN))
        .toArray();
  }
}
