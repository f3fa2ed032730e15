package org.aleator.bootstrap.answers;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.bootstrap.JackknifeEstimate;
import org.aleator.api.bootstrap.JackknifeEstimate.Term;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Estimates;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.aleator.api.result.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * The answer of {@code bootstrap:jackknife}. Its fields are keyed by name if the statistic's values
 * are.
 *
 * @param leftOut the number of each row or block that was left out
 */
public record JackknifeReport(
    @Nullable Object estimate,
    @Nullable Object se,
    @Nullable Object bias,
    @Nullable Object corrected,
    int rows,
    @Detail @Nullable Object values,
    @Unlisted JackknifeEstimate subject,
    @Unlisted TermNames names,
    @Unlisted Column leftOut,
    Verdict verdict)
    implements Outcome, Presentation<JackknifeEstimate>, Tabulated, Illustrated {
  /** Of an estimate from this table, whose values have these names. */
  public static JackknifeReport of(JackknifeEstimate found, TermNames names, Table data) {
    List<Term> terms = found.terms();
    int count = terms.get(0).values().length;
    return new JackknifeReport(
        names.numbers(terms, Term::estimate),
        names.numbers(terms, Term::se),
        names.numbers(terms, Term::bias),
        names.numbers(terms, Term::corrected),
        found.rows(),
        names.keyed(j -> terms.get(j).values()),
        found,
        names,
        count == data.rowCount() ? data.rowNumbers() : Column.counting("block", 1, count),
        found.verdict());
  }

  @Override
  public Tables tables() {
    List<Term> terms = subject.terms();
    Table estimates =
        Estimates.of(names.all(), ReplicateViews.each(terms, Term::estimate))
            .se(ReplicateViews.each(terms, Term::se))
            .intervals(
                ReplicateViews.each(terms, term -> term.interval().lower()),
                ReplicateViews.each(terms, term -> term.interval().upper()))
            .table()
            .with(Column.of("bias", ReplicateViews.each(terms, Term::bias)))
            .with(Column.of("corrected", ReplicateViews.each(terms, Term::corrected)));
    return Tables.none()
        .shown("estimates", estimates)
        .detail("rows", this::leftOutValues)
        .summary("level", subject.level())
        .main("rows");
  }

  private Table leftOutValues() {
    return ReplicateViews.append(
        Table.of(
            subject.terms().stream()
                .map(
                    term ->
                        Column.of(names.names().isEmpty() ? "values" : term.name(), term.values()))
                .toList()),
        leftOut);
  }

  @Override
  public Optional<Figure> figure() {
    return Optional.of(
        Figure.stacked(
            IntStream.range(0, subject.terms().size())
                .mapToObj(
                    j ->
                        Panel.of(
                            "The statistic without each " + leftOut.name(),
                            leftOut.name(),
                            names.all().get(j),
                            Layer.of(
                                Mark.POINTS,
                                "",
                                0,
                                leftOut.numbers(),
                                subject.terms().get(j).values())))
                .toList()));
  }
}
