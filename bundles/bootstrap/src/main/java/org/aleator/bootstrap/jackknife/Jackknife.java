package org.aleator.bootstrap.jackknife;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.data.Statistic;
import org.aleator.api.data.Table;

/** The values of a statistic with each row left out. */
public final class Jackknife {
  private static final int BLOCK = 16;

  private Jackknife() {}

  /** By the statistic's own shortcut if it has one, else by evaluating it n times. */
  public static double[] values(Statistic statistic, Table data, Run run) {
    Statistic.Prepared prepared = statistic.prepare(data);
    return prepared.leaveOneOut().orElseGet(() -> evaluateEach(prepared, data.rowCount(), run));
  }

  private static double[] evaluateEach(Statistic.Prepared statistic, int n, Run run) {
    DoubleBuffer all = DoubleBuffer.allocate(n);
    run.blocks(
        (n - 1) / BLOCK + 1,
        (block, own) -> {
          Statistic.Evaluator evaluator = statistic.evaluator();
          int[] rows = new int[n - 1];
          return IntStream.range((int) block * BLOCK, (int) Math.min(n, (block + 1) * BLOCK))
              .mapToDouble(
                  gone -> {
                    own.checkpoint();
                    Arrays.setAll(rows, i -> i < gone ? i : i + 1);
                    return evaluator.of(rows, own);
                  })
              .toArray();
        },
        all::put);
    return all.array();
  }
}
