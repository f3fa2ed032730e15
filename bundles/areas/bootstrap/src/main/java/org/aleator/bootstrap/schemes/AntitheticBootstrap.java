package org.aleator.bootstrap.schemes;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.BootstrapScheme;
import org.aleator.api.bootstrap.Replicates;
import org.aleator.api.data.Column;
import org.aleator.bootstrap.jackknife.Jackknife;
import org.aleator.bootstrap.statistics.RowStrata;
import org.aleator.kernels.Order;
import org.osgi.service.component.annotations.Component;

/**
 * Follows each resample with its mirror image, in which the row of rank i is that of rank n + 1 -
 * i.
 */
@Component
@Algorithm(
    name = "antithetic",
    summary = "Resamples in pairs, with rank i swapped for rank n + 1 - i",
    advice = "For the bias of a nearly linear statistic",
    literature = "Hall (1989)")
public final class AntitheticBootstrap implements BootstrapScheme {
  @Override
  public Replicates resample(BootstrapProblem problem, Run run) {
    RowStrata strata = RowStrata.of(problem);
    double[] key =
        Resampling.soleColumn(problem)
            .map(Column::numbers)
            .orElseGet(() -> Jackknife.ofRows(problem, run).effects(0));
    int[] mirror = new int[key.length];
    for (int[] stratum : strata.rows()) {
      int[] order = Order.of(Arrays.stream(stratum).mapToDouble(row -> key[row]).toArray());
      for (int i = 0; i < order.length; i++) {
        mirror[stratum[order[i]]] = stratum[order[order.length - 1 - i]];
      }
    }
    int size = (Resampling.blockSize(problem) + 1) / 2 * 2;
    return Resampling.finish(
        problem,
        Resampling.ofRows(problem, size, count -> pairs(strata, mirror), run),
        new Replicates.Origin(new OrdinaryBootstrap()),
        run);
  }

  private static Resampling.Rows pairs(RowStrata strata, int[] mirror) {
    boolean[] second = {false};
    return (rows, stream) -> {
      if (second[0]) {
        Arrays.setAll(rows, i -> mirror[rows[i]]);
      } else {
        strata.draw(rows, stream);
      }
      second[0] = !second[0];
    };
  }
}
