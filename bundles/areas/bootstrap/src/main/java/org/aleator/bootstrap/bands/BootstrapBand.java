package org.aleator.bootstrap.bands;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.BootstrapScheme;
import org.aleator.api.bootstrap.EcdfBand;
import org.aleator.api.bootstrap.EmpiricalCdf;
import org.aleator.api.data.Column;
import org.aleator.api.data.Statistic;
import org.aleator.api.data.Table;
import org.osgi.service.component.annotations.Component;

/** The bootstrap's quantile of Kolmogorov's distance. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "bootstrap",
    summary = "The resamples' quantile of the greatest gap",
    advice = "Narrower than dkw where values are tied")
public final class BootstrapBand implements EcdfBand {
  @Override
  public EmpiricalCdf estimate(double[] sample, double level, int replicates, Run run) {
    double[] x = DkwBand.sorted(sample, level);
    BootstrapProblem problem =
        new BootstrapProblem(Table.of(Column.of("x", x)), greatestGap(x), replicates);
    double width =
        run.use(BootstrapScheme.class, "ordinary").resample(problem, run).quantile(level);
    if (width == 0) {
      run.warn("The resamples hardly differ, so the band has no width. Use --band dkw.");
    }
    return new EmpiricalCdf(x, width, level);
  }

  /** Between a resample's function and the data's, which is sorted. */
  private static Statistic greatestGap(double[] sorted) {
    return new Statistic() {
      @Override
      public double of(Table table, Run run) {
        return prepare(table)
            .evaluator()
            .of(
                Arrays.stream(table.column("x").numbers())
                    .mapToInt(value -> Arrays.binarySearch(sorted, value))
                    .toArray(),
                run);
      }

      @Override
      public Statistic.Prepared prepare(Table table) {
        return () ->
            (rows, run) -> {
              int[] copies = new int[sorted.length];
              for (int row : rows) {
                copies[row]++;
              }
              int excess = 0;
              int greatest = 0;
              for (int i = 0; i + 1 < sorted.length; i++) {
                excess += copies[i] - 1;
                greatest =
                    sorted[i] < sorted[i + 1] ? Math.max(greatest, Math.abs(excess)) : greatest;
              }
              return greatest / (double) sorted.length;
            };
      }
    };
  }
}
