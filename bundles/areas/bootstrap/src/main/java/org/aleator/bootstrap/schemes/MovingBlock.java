package org.aleator.bootstrap.schemes;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.BootstrapScheme;
import org.aleator.api.bootstrap.Replicates;
import org.osgi.service.component.annotations.Component;

/** Joins blocks that start anywhere they fit. */
@Component
@Algorithm(
    name = "moving-block",
    summary = "Overlapping blocks of a series",
    advice = "For a stationary series",
    literature = "Künsch (1989)")
public record MovingBlock(BlockResampling blocks) implements BootstrapScheme {
  /** With a length chosen from the data. */
  public MovingBlock() {
    this(BlockResampling.AUTOMATIC);
  }

  @Override
  public Replicates resample(BootstrapProblem problem, Run run) {
    int length = blocks.wholeLength(problem, run);
    return BlockResampling.join(problem, length, problem.data().rowCount() - length + 1, 1, run);
  }
}
