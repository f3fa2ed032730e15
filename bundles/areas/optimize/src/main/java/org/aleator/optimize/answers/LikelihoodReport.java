package org.aleator.optimize.answers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.optimize.LikelihoodFit;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.result.Estimates;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Interval;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.aleator.api.result.Verdict;
import org.aleator.api.variates.Family;

/** The answer of {@code optimize:mle}. */
public record LikelihoodReport(
    @Inline LikelihoodFit subject, @Inline IterateTrace work, @Unlisted Table estimates)
    implements Outcome, Presentation<LikelihoodFit>, Tabulated, Illustrated {
  private static final Interval UNKNOWN = new Interval(Double.NaN, Double.NaN);

  /** Of a fit, with Wald's test of each parameter against zero. */
  public static LikelihoodReport of(LikelihoodFit fit, boolean printIterates, Run run) {
    List<Interval> intervals =
        fit.intervals().values().stream().map(one -> one.orElse(UNKNOWN)).toList();
    Estimates estimates =
        Estimates.of(fit.estimate())
            .se(fit.se().values().stream().mapToDouble(se -> se.orElse(Double.NaN)).toArray())
            .waldTests(run.use(Family.class, "normal").of(0, 1))
            .intervals(
                intervals.stream().mapToDouble(Interval::lower).toArray(),
                intervals.stream().mapToDouble(Interval::upper).toArray());
    return new LikelihoodReport(
        fit,
        IterateTrace.of(fit.progress(), fit.estimate().names(), "loglik", -1, printIterates),
        estimates.table());
  }

  @Override
  public Verdict verdict() {
    return subject.verdict();
  }

  @Override
  public Tables tables() {
    Tables tables = Tables.none().shown("estimates", estimates);
    if (subject.vcov().isPresent()) {
      tables = tables.detail("covariance", () -> covariance(subject.vcov().orElseThrow()));
    }
    if (subject.profiles().isPresent()) {
      tables = tables.detail("profiles", () -> profiles(subject.profiles().orElseThrow()));
    }
    return work.addTo(tables).main("estimates");
  }

  private Table covariance(Matrix vcov) {
    List<String> names = subject.estimate().names();
    return Table.of(
        Stream.concat(
                Stream.of(ExtraColumns.apartFrom(names, estimates.column("term"))),
                IntStream.range(0, names.size())
                    .mapToObj(j -> Column.of(names.get(j), vcov.column(j))))
            .toList());
  }

  private static Table profiles(Map<String, LikelihoodFit.ProfileCurve> curves) {
    record Row(String term, double value, double loglik) {}
    List<Row> rows = new ArrayList<>();
    curves.forEach(
        (term, curve) ->
            IntStream.range(0, curve.at().length)
                .forEach(k -> rows.add(new Row(term, curve.at()[k], curve.loglik()[k]))));
    return Table.ofRecords(rows);
  }

  @Override
  public Optional<Figure> figure() {
    if (subject.profiles().isEmpty()) {
      return work.figure();
    }
    List<Panel> panels = new ArrayList<>(work.figure().map(Figure::panels).orElse(List.of()));
    subject
        .profiles()
        .get()
        .forEach(
            (term, curve) ->
                panels.add(
                    Panel.of(
                        "Profile likelihood",
                        term,
                        "loglik",
                        Layer.of(Mark.LINE, "", 0, curve.at(), curve.loglik()))));
    return Optional.of(Figure.stacked(panels));
  }
}
