package org.aleator.optimize.commands;

import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Run;
import org.aleator.optimize.answers.OptimumReport;
import org.osgi.service.component.annotations.Component;

/** Maximises a formula. */
@Component
@Command(
    name = "optimize:maximize",
    summary = "Maximise a formula",
    example = "--f 'x * y' --subject-to 'x + 2*y <= 4' --start x=1,y=0.5 --lower 0",
    parts = {"trace", "estimates", "constraints"})
public final class Maximize implements Operation<ExtremumOptions> {
  @Override
  public OptimumReport run(ExtremumOptions options, Run run) {
    return options.solve(-1, run);
  }
}
