package org.aleator.montecarlo.answers;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.montecarlo.StudySummary;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.plot.Layers;
import org.aleator.api.result.Estimates;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.aleator.api.result.Verdict;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;

/** The answer of {@code montecarlo:study}. */
public record StudyReport(
    @Inline StudySummary subject, @Unlisted Table estimates, @Unlisted double level)
    implements Outcome, Presentation<StudySummary>, Tabulated, Illustrated {
  /** Of a study, with Student's interval for the mean of its estimates. */
  public static StudyReport of(StudySummary found, double level, Run run) {
    Distribution pivot =
        run.use(Family.class, "student_t").of(Math.max(1, found.values().length - 1), 0, 1);
    return new StudyReport(
        found,
        Estimates.of(List.of("mean"), MeanViews.number(found.estimate()))
            .se(MeanViews.number(found.se()))
            .waldIntervals(pivot, level)
            .table(),
        level);
  }

  @Override
  public Verdict verdict() {
    return subject.verdict();
  }

  @Override
  public Tables tables() {
    Tables tables = Tables.none().shown("estimates", estimates).summary("level", level);
    if (subject.intervals().isPresent()) {
      tables = tables.shown("coverage", Table.ofRecords("interval", subject.intervals().get()));
    }
    if (subject.envelope().isPresent()) {
      tables =
          tables
              .summary("envelope_lower", subject.envelope().get().lower())
              .summary("envelope_upper", subject.envelope().get().upper());
    }
    if (subject.running().isPresent()) {
      tables = tables.detail("running", subject.running()::orElseThrow);
    }
    return tables
        .detail("values", () -> Table.of(Column.of("values", subject.values())))
        .detail("draws", () -> MeanViews.draws(Table.of(Column.of("estimate", subject.values()))))
        .main("values");
  }

  @Override
  public Optional<Figure> figure() {
    return subject.values().length == 0
        ? Optional.empty()
        : Optional.of(
            Figure.of(
                "Estimates of the replicates",
                "estimate",
                "density",
                List.of(
                    Layers.histogram("", subject.values(), Optional.empty()),
                    Layer.of(
                        Mark.RULES,
                        "mean",
                        1,
                        Stream.ofNullable(subject.estimate())
                            .mapToDouble(Double::doubleValue)
                            .toArray()))));
  }
}
