package org.aleator.bootstrap.schemes;

import java.util.function.IntFunction;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BlockLength;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.BootstrapScheme;
import org.aleator.api.bootstrap.Replicates;
import org.aleator.kernels.Elementary;
import org.osgi.service.component.annotations.Component;

/** Circular blocks of geometric length, which make each resample a stationary series. */
@Component
@Algorithm(
    name = "stationary",
    summary = "Circular blocks of random length",
    advice = "Less sensitive to the block length than fixed blocks",
    literature = "Politis and Romano (1994)")
public record StationaryBootstrap(BlockResampling blocks) implements BootstrapScheme {
  /** With a mean length chosen from the data. */
  public StationaryBootstrap() {
    this(BlockResampling.AUTOMATIC);
  }

  @Override
  public Replicates resample(BootstrapProblem problem, Run run) {
    double mean = blocks.length(problem, BlockLength::stationary, run);
    int n = problem.data().rowCount();
    int[] twice = BlockResampling.twice(n);
    double scale = 1 / Math.log1p(-1 / mean);
    int batch = (int) (n / mean) + 8;
    IntFunction<Resampling.Rows> pickers =
        count -> {
          int[] starts = new int[batch];
          double[] logs = new double[batch];
          return (rows, stream) -> {
            for (int filled = 0, b = 0; filled < n; b = (b + 1) % batch) {
              if (b == 0) {
                stream.indices(starts, batch, n);
                stream.uniforms(logs, batch);
                Elementary.log(logs, 0, logs, 0, batch);
              }
              int length = (int) Math.min(n - filled, 1 + logs[b] * scale);
              System.arraycopy(twice, starts[b], rows, filled, length);
              filled += length;
            }
          };
        };
    return Resampling.finish(
        problem,
        Resampling.ofRows(problem, Resampling.blockSize(problem), pickers, run),
        BlockResampling.origin(pickers, mean, new double[0]),
        run);
  }
}
