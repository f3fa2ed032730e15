package org.aleator.em.commands;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.result.Outcome;
import org.aleator.em.mixture.BlockedData;
import org.aleator.em.mixture.ScalarEmission;
import org.aleator.em.models.ZeroInflatedCounts;
import org.osgi.service.component.annotations.Component;

/** Fits counts with extra zeros. */
@Component
@Command(
    name = "em:zero-inflated",
    summary = "Fits counts that have more zeros than their law gives",
    example = "--data examples/data/regimes.csv --columns claims --se louis")
public final class FitZeroInflated implements Operation<FitZeroInflated.Options> {
  public record Options(
      @Option("The data") Table data,
      @Option(value = "The column of counts", commas = true) List<String> columns,
      @Option(value = "The count law", byDefault = "poisson") ZeroInflatedCounts.Count family,
      @Option(value = "The trials of a binomial", min = 2) Optional<Integer> trials,
      EmOptions fitting) {}

  @Override
  public Outcome run(Options options, Run run) {
    List<String> names = ObservedColumns.chosen(options.data(), options.columns(), List.of());
    Column y = options.data().complete(names, run).column(ObservedColumns.single(names));
    if (ObservedColumns.supported(
            y,
            options.family() == ZeroInflatedCounts.Count.BINOMIAL
                ? ScalarEmission.Shape.BINOMIAL
                : ScalarEmission.Shape.POISSON,
            options.trials())
        == 0) {
      return EmOptions.Missing.because(
          "Every count is 0, so the inflation and the count law cannot be told apart.");
    }
    EmOptions.Answer answer =
        options
            .fitting()
            .fit(
                ZeroInflatedCounts.of(
                    options.family(), options.trials().orElse(0), BlockedData.of(y.numbers())),
                "em",
                run);
    if (answer.fit().estimate().get("inflation") < 1e-6) {
      run.warn("The inflation is at its boundary, 0: the data have no extra zeros.");
    }
    return answer;
  }
}
