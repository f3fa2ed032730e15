package org.aleator.regression.commands;

import java.util.List;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.regression.ModelComparison;
import org.aleator.api.regression.RegressionDiagnostics;
import org.aleator.api.result.Fields;
import org.osgi.service.component.annotations.Component;

/** Tests nested fits against each other. */
@Component
@Command(
    name = "regression:compare",
    summary = "Tests each of several fits against the one before, with AIC and BIC",
    example = "--fit examples/data/cars-small-fit.json --fit examples/data/cars-large-fit.json",
    parts = {"models"})
public final class CompareFits implements Operation<CompareFits.Options> {
  public record Options(
      @Option(
              value = "A fit: a result in the console, or the file that --out FILE.json wrote",
              positional = true)
          List<Fields> fit) {}

  @Override
  public ModelComparison run(Options options, Run run) {
    return run.use(RegressionDiagnostics.class).compare(options.fit(), run);
  }
}
