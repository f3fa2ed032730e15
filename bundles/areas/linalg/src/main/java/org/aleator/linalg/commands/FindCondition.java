package org.aleator.linalg.commands;

import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.linalg.properties.ConditionNumber;
import org.aleator.linalg.properties.PNorm;
import org.osgi.service.component.annotations.Component;

/** The condition number: the norm of a matrix times that of its inverse. */
@Component
@Command(
    name = "linalg:cond",
    summary = "Give a matrix's condition number",
    example = "--matrix '[[1,0.9],[1.1,1]]' --norm 1")
public final class FindCondition implements Operation<FindCondition.Options> {
  public record Options(
      @Option("The matrix; of any shape for the 2-norm") Matrix matrix,
      @Option(value = "1, 2, inf or frobenius", byDefault = "2") String norm) {}

  @Override
  public ConditionNumber run(Options options, Run run) {
    return ConditionNumber.of(options.matrix().requireFinite(), PNorm.parse(options.norm()), run);
  }
}
