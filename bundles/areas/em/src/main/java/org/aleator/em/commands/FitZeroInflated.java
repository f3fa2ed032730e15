package org.aleator.em.commands;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.em.ZeroInflatedFitter;
import org.aleator.em.driver.ChoiceNames;
import org.aleator.em.mixture.ObservedColumns;
import org.aleator.em.models.ZeroInflatedCounts;
import org.aleator.em.reports.EmReport;
import org.osgi.service.component.annotations.Component;

/** Fits counts with extra zeros. */
@Component
@Command(
    name = "em:zero-inflated",
    summary = "Fits counts that have more zeros than their law gives",
    example = "--data examples/data/regimes.csv --columns claims --se louis",
    parts = {"trace", "estimates", "covariance"})
public final class FitZeroInflated implements Operation<FitZeroInflated.Options> {
  public record Options(
      @Option("The data") Table data,
      @Option(value = "The column of counts", commas = true) List<String> columns,
      @Option(value = "The count law", byDefault = "poisson") ZeroInflatedCounts.Count family,
      @Option(value = "The trials of a binomial", min = 2, usedWith = "family=binomial")
          Optional<Integer> trials,
      EmOptions fitting) {}

  @Override
  public EmReport run(Options options, Run run) {
    List<String> names = TableInputs.chosen(options.data(), options.columns(), List.of());
    Column counts = options.data().complete(names, run).column(ObservedColumns.single(names));
    ZeroInflatedFitter.Problem problem =
        new ZeroInflatedFitter.Problem(ChoiceNames.of(options.family()), counts, options.trials());
    return EmReport.of(
        run.use(ZeroInflatedFitter.class).fit(problem, options.fitting().settings("em"), run));
  }
}
