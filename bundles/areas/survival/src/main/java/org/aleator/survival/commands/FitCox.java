package org.aleator.survival.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Verdict;
import org.aleator.api.survival.CoxFit;
import org.aleator.api.survival.CoxRegression;
import org.aleator.api.survival.PredictedSurvival;
import org.osgi.service.component.annotations.Component;

/** Proportional hazards. */
@Component
@Command(
    name = "survival:cox",
    summary = "Fits Cox's proportional hazards, and tests that they are proportional",
    example = "--data examples/data/cars.csv --formula 'years ~ weight + origin' --event failed",
    parts = {"estimates", "ratios", "tests", "proportionality", "rows", "curves"})
public final class FitCox implements Operation<FitCox.Options> {
  public record Options(
      SurvivalOptions data,
      @Option(value = "How events at the same time are treated", byDefault = "efron")
          CoxRegression.Ties ties,
      @Option("A table whose rows' survival curves are predicted") Optional<Table> newdata,
      @Option(value = "The times of those curves; by default every event's", usedWith = "newdata")
          Optional<double[]> times) {}

  /** A fit, with the curves of any new rows, which are then its main table and its figure. */
  public record Answer(@Inline CoxFit subject, Optional<PredictedSurvival> predicted)
      implements Presentation<CoxFit>, Outcome, Tabulated, Illustrated {
    @Override
    public Verdict verdict() {
      return subject.verdict();
    }

    @Override
    public Tables tables() {
      return predicted
          .map(curves -> subject.tables().shown("curves", curves.table()).main("curves"))
          .orElseGet(subject::tables);
    }

    @Override
    public Optional<Figure> figure() {
      return predicted.map(PredictedSurvival::figure).orElseGet(subject::figure);
    }
  }

  @Override
  public Answer run(Options options, Run run) {
    CoxFit fit = run.use(CoxRegression.class).fit(options.data().problem(), options.ties(), run);
    return new Answer(
        fit,
        options
            .newdata()
            .filter(rows -> fit.verdict().isOk())
            .map(rows -> fit.model().curves(rows, options.times(), options.data().level(), run)));
  }
}
