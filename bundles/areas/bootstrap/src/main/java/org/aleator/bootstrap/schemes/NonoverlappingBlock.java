package org.aleator.bootstrap.schemes;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.BootstrapScheme;
import org.aleator.api.bootstrap.Replicates;
import org.osgi.service.component.annotations.Component;

/**
 * Cuts the series into blocks, and draws those. Rows after the last whole block are never drawn.
 */
@Component
@Algorithm(
    name = "nonoverlapping-block",
    summary = "Disjoint blocks of a series",
    advice = "For a series of natural periods; otherwise noisier than moving blocks",
    literature = "Carlstein (1986)")
public record NonoverlappingBlock(BlockResampling blocks) implements BootstrapScheme {
  /** With a length chosen from the data. */
  public NonoverlappingBlock() {
    this(BlockResampling.AUTOMATIC);
  }

  @Override
  public Replicates resample(BootstrapProblem problem, Run run) {
    int length = blocks.wholeLength(problem, run);
    return BlockResampling.join(problem, length, problem.data().rowCount() / length, length, run);
  }
}
