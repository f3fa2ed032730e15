package org.aleator.mcmc.commands;

import java.util.List;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Draws;
import org.aleator.api.mcmc.DrawsDiagnoser;
import org.aleator.mcmc.reports.DiagnosisReport;
import org.aleator.mcmc.sampling.DrawsReader;
import org.osgi.service.component.annotations.Component;

/** The diagnostics of draws from anywhere. */
@Component
@Command(
    name = "mcmc:diagnose",
    summary = "Give R-hat, effective sample sizes and autocorrelations of draws",
    example = "--data examples/data/patients.csv --columns days",
    parts = {"parameters", "autocorrelation", "chains", "estimates", "divergences"})
public final class DiagnoseDraws implements Operation<DiagnoseDraws.Options> {
  public record Options(
      @Option(
              value =
                  "A CmdStan CSV file for each chain, a table with a column named chain, or a result of mcmc:sample",
              positional = true)
          List<Object> data,
      @Option(value = "The quantities; by default, all", commas = true) List<String> columns,
      @Option(value = "The greatest lag of the autocorrelations", byDefault = "10", min = 1)
          int maxLag,
      IntervalOptions intervals) {}

  @Override
  public DiagnosisReport run(Options options, Run run) {
    if (options.data().isEmpty()) {
      throw new InputException("--data is required: the draws.");
    }
    Draws draws = DrawsReader.read(options.data(), options.columns(), run);
    return DiagnosisReport.of(
        run.use(DrawsDiagnoser.class).diagnose(draws, options.maxLag(), run),
        options.intervals().level());
  }
}
