package org.aleator.em.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.em.LatentClassModel;
import org.aleator.api.em.LatentClassPredictor;
import org.aleator.api.result.Fields;
import org.aleator.em.reports.PredictionReport;
import org.osgi.service.component.annotations.Component;

/** Applies a fit that was kept or saved. */
@Component
@Command(
    name = "em:predict",
    summary = "Gives the classes and densities of new rows under a mixture or chain",
    example = "--fit examples/data/regimes-fit.json --newdata examples/data/regimes.csv",
    parts = {"rows"})
public final class PredictClasses implements Operation<PredictClasses.Options> {
  public record Options(
      @Option(
              value = "A fit: a result in the console, or the file that --out FILE.json wrote",
              positional = true)
          Fields fit,
      @Option("The new rows") Table newdata,
      @Option("The column that names each row's sequence") Optional<String> sequence) {}

  @Override
  public PredictionReport run(Options options, Run run) {
    return predict(
        LatentClassModel.of(options.fit()),
        options.newdata(),
        options.sequence().map(options.newdata()::column),
        run);
  }

  static PredictionReport predict(
      LatentClassModel model, Table rows, Optional<Column> sequence, Run run) {
    return PredictionReport.of(
        run.use(LatentClassPredictor.class).predict(model, rows, sequence, run), model, rows);
  }
}
