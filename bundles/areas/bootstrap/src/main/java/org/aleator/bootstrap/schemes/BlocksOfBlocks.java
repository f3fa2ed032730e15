package org.aleator.bootstrap.schemes;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.BootstrapScheme;
import org.aleator.api.bootstrap.Replicates;
import org.aleator.bootstrap.statistics.LaggedStatistic;
import org.osgi.service.component.annotations.Component;

/** Draws blocks of the tuples that a statistic of lags reads, so that no tuple straddles a join. */
@Component
@Algorithm(
    name = "blocks-of-blocks",
    summary = "Blocks of tuples of neighbouring rows",
    advice = "For a statistic of --max-lag, such as an autocorrelation",
    literature = "Politis and Romano (1992)")
public record BlocksOfBlocks(BlockResampling blocks) implements BootstrapScheme {
  /** With a length chosen from the data. */
  public BlocksOfBlocks() {
    this(BlockResampling.AUTOMATIC);
  }

  @Override
  public Replicates resample(BootstrapProblem problem, Run run) {
    if (problem.statistic() instanceof LaggedStatistic lagged) {
      return new MovingBlock(blocks)
          .resample(
              problem
                  .with(lagged.ofTuples())
                  .on(LaggedStatistic.tuples(problem.data(), lagged.lags()), problem.replicates()),
              run);
    }
    run.warn("Without --max-lag each tuple is one row, so blocks of blocks are moving blocks.");
    return new MovingBlock(blocks).resample(problem, run);
  }
}
