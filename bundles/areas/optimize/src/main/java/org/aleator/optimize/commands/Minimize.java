package org.aleator.optimize.commands;

import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Run;
import org.aleator.optimize.answers.OptimumReport;
import org.osgi.service.component.annotations.Component;

/** Minimises a formula. */
@Component
@Command(
    name = "optimize:minimize",
    summary = "Minimise a formula",
    example = "--f '(1 - x)^2 + 100*(y - x^2)^2' --start x=-1.2,y=1",
    parts = {"trace", "estimates", "constraints"})
public final class Minimize implements Operation<ExtremumOptions> {
  @Override
  public OptimumReport run(ExtremumOptions options, Run run) {
    return options.solve(1, run);
  }
}
