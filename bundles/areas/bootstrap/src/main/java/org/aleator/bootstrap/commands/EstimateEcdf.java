package org.aleator.bootstrap.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.BootstrapScheme;
import org.aleator.api.data.Column;
import org.aleator.api.data.Statistic;
import org.aleator.api.data.Table;
import org.aleator.api.result.Detail;
import org.aleator.kernels.Order;
import org.osgi.service.component.annotations.Component;

/** The empirical distribution function, with a band that holds all of the true one at once. */
@Component
@Command(
    name = "bootstrap:ecdf",
    summary = "Give the empirical distribution function with a confidence band",
    example = "--data examples/data/patients.csv --columns days --at '[5, 10]' --seed 1")
public final class EstimateEcdf implements Operation<EstimateEcdf.Options> {
  /**
   * The bootstrap's quantile of the greatest gap, or the bound of Dvoretzky, Kiefer and Wolfowitz,
   * which holds for every sample size.
   */
  public enum Band {
    BOOTSTRAP,
    DKW
  }

  public record Options(
      @Option("The table") Table data,
      @Option(value = "The column, if the table has several", commas = true) List<String> columns,
      @Option("Where to print the function") Optional<double[]> at,
      @Option(value = "How the band's width is found", byDefault = "bootstrap") Band band,
      @Option(value = "The confidence level", byDefault = "0.95", above = 0, below = 1)
          double level,
      @Option(
              value = "The number of resamples",
              byDefault = "2000",
              min = 2,
              max = BootstrapProblem.MAX_REPLICATES)
          int replicates) {}

  private record Answer(
      Optional<Table> at, double halfWidth, double level, int rows, @Detail Table steps) {}

  /** The one numeric column that is meant, without its missing cells. */
  static double[] column(Table data, List<String> columns, Run run) {
    List<String> names =
        columns.isEmpty()
            ? data.columns().stream()
                .filter(column -> column.isNumeric() || column.fault().isPresent())
                .map(Column::name)
                .toList()
            : columns;
    if (names.size() != 1) {
      throw new InputException(
          "Name one numeric column with --columns." + InputException.hint("", data.names()));
    }
    return data.complete(names, run).column(names.get(0)).numbers();
  }

  @Override
  public Object run(Options options, Run run) {
    double[] x = Arrays.stream(column(options.data(), options.columns(), run)).sorted().toArray();
    BootstrapProblem problem =
        new BootstrapProblem(Table.of(Column.of("x", x)), greatestGap(x), options.replicates());
    double width =
        options.band() == Band.DKW
            ? Math.sqrt(Math.log(2 / (1 - options.level())) / (2.0 * x.length))
            : run.use(BootstrapScheme.class, "ordinary")
                .resample(problem, run)
                .quantile(options.level());
    if (width == 0) {
      run.warn("The resamples hardly differ, so the band has no width. Use --band dkw.");
    }
    return new Answer(
        options.at().map(at -> table(x, at, width)),
        width,
        options.level(),
        x.length,
        table(x, Arrays.stream(x).distinct().toArray(), width));
  }

  private static Table table(double[] sorted, double[] at, double width) {
    double[] cdf = new double[at.length];
    int count = 0;
    for (int i : Order.of(at)) {
      while (count < sorted.length && sorted[count] <= at[i]) {
        count++;
      }
      cdf[i] = count / (double) sorted.length;
    }
    return Table.of(
        Column.of("x", at),
        Column.of("cdf", cdf),
        Column.of("lower", Arrays.stream(cdf).map(p -> Math.max(0, p - width)).toArray()),
        Column.of("upper", Arrays.stream(cdf).map(p -> Math.min(1, p + width)).toArray()));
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
