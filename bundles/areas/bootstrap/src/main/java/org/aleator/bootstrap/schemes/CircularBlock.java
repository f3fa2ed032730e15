package org.aleator.bootstrap.schemes;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.BootstrapScheme;
import org.aleator.api.bootstrap.Replicates;
import org.osgi.service.component.annotations.Component;

/** Bends the series into a circle, so that every row is drawn equally often. */
@Component
@Algorithm(
    name = "circular-block",
    summary = "Overlapping blocks that wrap round the series' end",
    advice = "The first choice for a stationary series",
    literature = "Politis and Romano (1992)")
public record CircularBlock(BlockResampling blocks) implements BootstrapScheme {
  /** With a length chosen from the data. */
  public CircularBlock() {
    this(BlockResampling.AUTOMATIC);
  }

  @Override
  public Replicates resample(BootstrapProblem problem, Run run) {
    return BlockResampling.join(
        problem, blocks.wholeLength(problem, run), problem.data().rowCount(), 1, run);
  }
}
