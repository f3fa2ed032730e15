package org.aleator.em.commands;

import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.em.LatentClassModel;
import org.aleator.api.em.LatentClassPredictor;
import org.aleator.api.result.Fields;
import org.aleator.em.reports.SimulatedRowsReport;
import org.osgi.service.component.annotations.Component;

/** Draws from a fit that was kept or saved. */
@Component
@Command(
    name = "em:simulate",
    summary = "Draws rows from a fitted mixture or chain",
    example = "--fit examples/data/regimes-fit.json --n 10 --seed 1",
    parts = {"draws", "rows"})
public final class SimulateFromFit implements Operation<SimulateFromFit.Options> {
  public record Options(
      @Option(
              value = "A fit: a result in the console, or the file that --out FILE.json wrote",
              positional = true)
          Fields fit,
      @Option(value = "The number of rows", byDefault = "100", min = 1, max = 10_000_000) int n) {}

  @Override
  public SimulatedRowsReport run(Options options, Run run) {
    return SimulatedRowsReport.of(
        run.use(LatentClassPredictor.class)
            .simulate(LatentClassModel.of(options.fit()), options.n(), run));
  }
}
