package org.aleator.bootstrap.commands;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.EcdfBand;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.bootstrap.answers.EcdfReport;
import org.osgi.service.component.annotations.Component;

/** The empirical distribution function, with a band that holds all of the true one at once. */
@Component
@Command(
    name = "bootstrap:ecdf",
    summary = "Give the empirical distribution function with a confidence band",
    example = "--data examples/data/patients.csv --columns days --at '[5, 10]' --seed 1",
    parts = {"fields", "steps", "at"})
public final class EstimateEcdf implements Operation<EstimateEcdf.Options> {
  /**
   * The bootstrap's quantile of the greatest gap, or the bound of Dvoretzky, Kiefer and Wolfowitz,
   * which holds for every sample size.
   */
  public record Options(
      @Option("The table") Table data,
      @Option(value = "The column, if the table has several", commas = true) List<String> columns,
      @Option("Where to print the function") Optional<double[]> at,
      @Option("How the band's width is found") EcdfBand band,
      @Option(value = "The confidence level", byDefault = "0.95", above = 0, below = 1)
          double level,
      @Option(
              value = "The number of resamples",
              byDefault = "2000",
              min = 2,
              max = BootstrapProblem.MAX_REPLICATES,
              usedWith = "band=bootstrap")
          int replicates) {}

  /** The one numeric column that is meant, without its missing cells. */
  static Column column(Table data, List<String> columns, Run run) {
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
    return data.complete(names, run).column(names.get(0));
  }

  @Override
  public EcdfReport run(Options options, Run run) {
    Column sample = column(options.data(), options.columns(), run);
    return EcdfReport.of(
        options.band().estimate(sample.numbers(), options.level(), options.replicates(), run),
        sample.name(),
        options.at());
  }
}
