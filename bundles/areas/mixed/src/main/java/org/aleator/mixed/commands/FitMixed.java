package org.aleator.mixed.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Named;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.mixed.MixedFit;
import org.aleator.api.mixed.MixedProblem;
import org.aleator.api.mixed.MixedRegression;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.regression.AlgorithmChoice;
import org.aleator.api.regression.GlmFamily;
import org.aleator.api.regression.Link;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.aleator.api.result.Verdict;
import org.osgi.service.component.annotations.Component;

/** Models with random effects. */
@Component
@Command(
    name = "regression:mixed",
    summary = "Fits a linear or generalised linear model with random effects",
    example = "--data examples/data/plots.csv --formula 'height ~ week + (week | plot)'",
    parts = {"rows", "estimates", "ratios", "variances", "correlations", "effects", "fitted"})
public final class FitMixed implements Operation<FitMixed.Options> {
  public record Options(
      @Option("The table") Table data,
      @Option("The model, as lme4 writes it: y ~ x + (1 + x | group)") String formula,
      @Option(value = "The law of the response, given the effects", byDefault = "gaussian")
          Named<GlmFamily> family,
      @Option("The link; by default the family's usual one") Optional<Named<Link>> link,
      @Option(
              value = "What a gaussian fit maximises",
              byDefault = "reml",
              usedWith = "family=gaussian")
          MixedProblem.Criterion criterion,
      @Option("The prior weights: a column, or a formula of columns") Optional<String> weights,
      @Option("A table to predict for") Optional<Table> newdata,
      @Option(value = "The level of the intervals", byDefault = "0.95", above = 0, below = 1)
          double level) {}

  /**
   * A fit, with its predictions for any new rows. Those are then the part rows, and the data's own
   * are the part fitted.
   */
  public record Answer(
      @Inline MixedFit subject, Optional<Object> predicted, @Unlisted Optional<Table> predictions)
      implements Presentation<MixedFit>, Outcome, Tabulated, Illustrated {
    @Override
    public Verdict verdict() {
      return subject.verdict();
    }

    @Override
    public Tables tables() {
      Tables own = subject.tables();
      return predictions
          .map(rows -> own.shown("rows", rows).detail("fitted", () -> own.get("rows")))
          .orElse(own);
    }

    @Override
    public Optional<Figure> figure() {
      return subject.figure();
    }
  }

  @Override
  public Answer run(Options options, Run run) {
    ModelSpecification model =
        new ModelSpecification(
            options.data(), options.formula(), options.weights(), options.level());
    MixedFit fit =
        run.use(MixedRegression.class)
            .fit(
                new MixedProblem(
                    model,
                    AlgorithmChoice.of(options.family()),
                    options.link().map(AlgorithmChoice::of),
                    options.criterion()),
                run);
    Optional<Table> rows =
        options
            .newdata()
            .filter(table -> fit.verdict().isOk())
            .map(table -> fit.predict(table, options.level(), run));
    return new Answer(
        fit,
        rows.map(
            table ->
                Fields.of(Table.of(table.column("prediction").named("estimate"))).get("columns")),
        rows);
  }
}
