package org.aleator.bootstrap.schemes;

import java.nio.DoubleBuffer;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.BootstrapScheme;
import org.aleator.api.bootstrap.Replicates;
import org.aleator.api.data.Statistic;
import org.osgi.service.component.annotations.Component;

/** Draws as many rows as there are, independently and with replacement. */
@Component
@Algorithm(
    name = "ordinary",
    summary = "Rows drawn with replacement",
    advice = "For independent rows",
    literature = "Efron (1979)")
public final class Ordinary implements BootstrapScheme {
  /** A block is about this many rows in all, so that its set-up is small beside its work. */
  private static final int ROWS_A_BLOCK = 1 << 17;

  private static final int FEWEST_BLOCKS = 64;

  @Override
  public Replicates resample(BootstrapProblem problem, Run run) {
    int n = problem.data().rowCount();
    int replicates = problem.replicates();
    Statistic.Prepared statistic = problem.statistic().prepare(problem.data());
    double estimate = statistic.evaluator().of(IntStream.range(0, n).toArray(), run);
    int size = Math.max(1, Math.min(ROWS_A_BLOCK / n, replicates / FEWEST_BLOCKS));
    DoubleBuffer all = DoubleBuffer.allocate(replicates);
    run.replicate(
        (replicates - 1) / size + 1,
        (block, own) -> {
          Statistic.Evaluator evaluator = statistic.evaluator();
          int[] rows = new int[n];
          double[] values = new double[(int) Math.min(size, replicates - block * size)];
          for (int i = 0; i < values.length; i++) {
            own.checkpoint();
            own.stream().indices(rows, n, n);
            values[i] = evaluator.of(rows, own);
          }
          return values;
        },
        all::put);
    return Replicates.of(problem, estimate, all.array(), run);
  }
}
