package org.aleator.regression.commands;

import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.regression.ModelComparison;
import org.aleator.api.regression.RegressionDiagnostics;
import org.aleator.api.result.Fields;
import org.osgi.service.component.annotations.Component;

/** Tests each term of a fit. */
@Component
@Command(
    name = "regression:drop",
    summary = "Tests a fit against itself without each term in turn",
    example = "--fit examples/data/cars-large-fit.json --data examples/data/cars.csv",
    parts = {"models"})
public final class DropTerms implements Operation<DropTerms.Options> {
  public record Options(
      @Option(
              value =
                  "A fit of ols or glm: a result in the console, or the file that --out FILE.json wrote",
              positional = true)
          Fields fit,
      @Option("The table that was fitted") Table data) {}

  @Override
  public ModelComparison run(Options options, Run run) {
    return run.use(RegressionDiagnostics.class).drop(options.fit(), options.data(), run);
  }
}
