package org.aleator.regression.commands;

import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.regression.Influence;
import org.aleator.api.regression.RegressionDiagnostics;
import org.aleator.api.result.Fields;
import org.osgi.service.component.annotations.Component;

/** Measures the influence of each row. */
@Component
@Command(
    name = "regression:diagnose",
    summary = "Gives each row's leverage and influence, and each term's variance inflation",
    example = "--fit examples/data/cars-large-fit.json --data examples/data/cars.csv",
    parts = {"rows", "influential", "inflation"})
public final class DiagnoseFit implements Operation<DiagnoseFit.Options> {
  public record Options(
      @Option(
              value =
                  "A fit of ols or glm: a result in the console, or the file that --out FILE.json wrote",
              positional = true)
          Fields fit,
      @Option("The table that was fitted") Table data) {}

  @Override
  public Influence run(Options options, Run run) {
    return run.use(RegressionDiagnostics.class).influence(options.fit(), options.data(), run);
  }
}
