package org.aleator.learning.commands;

import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.result.Fields;
import org.aleator.learning.analysis.StoredRule;
import org.osgi.service.component.annotations.Component;

/** Applies a fit that was kept or saved. */
@Component
@Command(
    name = "learning:predict",
    summary = "Scores or classifies new rows by a kept or saved fit",
    example = "--fit examples/data/cars-rule.json --newdata examples/data/cars.csv",
    parts = {"rows"})
public final class ApplyRule implements Operation<ApplyRule.Options> {

  public record Options(
      @Option(
              value = "A fit: a result in the console, or the file that --out FILE.json wrote",
              positional = true)
          Fields fit,
      @Option("The new rows") Table newdata) {}

  @Override
  public AssignedRows run(Options options, Run run) {
    return new AssignedRows(StoredRule.read(options.fit()).predict(options.newdata(), run));
  }
}
