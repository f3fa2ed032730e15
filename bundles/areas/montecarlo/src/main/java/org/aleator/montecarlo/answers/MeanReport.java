package org.aleator.montecarlo.answers;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.montecarlo.MeanEstimate;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Axis;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.aleator.api.result.Verdict;

/**
 * The answer of a command that estimates one expectation.
 *
 * @param <A> what its kind returned
 * @param subject what its kind returned, whose fields are the result's
 * @param term what the expectation is called
 * @param mean its estimate
 * @param level the confidence level of its interval
 */
public record MeanReport<A>(
    @Inline A subject, @Unlisted String term, @Unlisted MeanEstimate mean, @Unlisted double level)
    implements Outcome, Presentation<A>, Tabulated, Illustrated {
  @Override
  public Verdict verdict() {
    return mean.verdict();
  }

  @Override
  public Tables tables() {
    Tables tables =
        Tables.none()
            .shown("estimates", MeanViews.estimates(Map.of(term, mean)))
            .summary("level", level);
    if (mean.diagnostics().coefficients().isPresent()) {
      double[] slopes = mean.diagnostics().coefficients().get();
      tables =
          tables.shown(
              "controls",
              Table.of(
                  Column.counting("control", 1, slopes.length), Column.of("coefficient", slopes)));
    }
    Optional<Table> running = mean.diagnostics().running();
    return running.isPresent() ? tables.detail("running", running::get) : tables;
  }

  @Override
  public Optional<Figure> figure() {
    return mean.diagnostics()
        .running()
        .filter(running -> running.rowCount() > 1)
        .map(MeanReport::banded);
  }

  private static Figure banded(Table running) {
    double[] x = running.column("n").numbers();
    return new Figure(
        1,
        List.of(
            new Panel(
                "The running estimate",
                "draws",
                "estimate",
                List.of(
                    new Layer(
                        Mark.BAND,
                        "95% confidence band",
                        0,
                        x,
                        running.column("lower").numbers(),
                        running.column("upper").numbers()),
                    Layer.of(Mark.LINE, "", 0, x, running.column("estimate").numbers())),
                List.of(),
                Axis.LOG,
                Axis.LINEAR)));
  }
}
