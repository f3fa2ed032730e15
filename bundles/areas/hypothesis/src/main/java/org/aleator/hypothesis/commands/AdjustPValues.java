package org.aleator.hypothesis.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.hypothesis.AdjustedPValues;
import org.aleator.api.hypothesis.MultiplicityAdjustment;
import org.osgi.service.component.annotations.Component;

/** Adjusts p-values for their number. */
@Component
@Command(
    name = "test:adjust",
    summary = "Adjusts p-values for the number of tests",
    example = "--p '[0.01,0.04,0.03,0.2]'",
    parts = {"rows"})
public final class AdjustPValues implements Operation<AdjustPValues.Options> {
  public record Options(
      @Option("The p-values") Optional<double[]> p,
      @Option("In place of those: a table, such as a fit's estimates") Optional<Table> data,
      @Option(value = "Its column of p-values", byDefault = "p_value", usedWith = "data")
          String columns,
      @Option("The adjustment") MultiplicityAdjustment method) {}

  @Override
  public AdjustedPValues run(Options options, Run run) {
    if (options.p().isPresent() == options.data().isPresent()) {
      throw new InputException("Give the p-values as --p, or else as a column of --data.");
    }
    return options
        .method()
        .adjust(
            options
                .p()
                .orElseGet(() -> options.data().orElseThrow().column(options.columns()).numbers()));
  }
}
