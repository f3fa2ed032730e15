package org.aleator.mcmc.commands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Draws;
import org.aleator.api.mcmc.Posterior;
import org.aleator.api.mcmc.Sampler;
import org.aleator.api.mcmc.Summary;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.mcmc.diagnostics.Autocovariance;
import org.aleator.mcmc.diagnostics.MixingDiagnostics;
import org.aleator.mcmc.sampling.DrawsReader;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** The diagnostics of draws from anywhere. */
@Component
@Command(
    name = "mcmc:diagnose",
    summary = "Give R-hat, effective sample sizes and autocorrelations of draws",
    example = "--data examples/data/patients.csv --columns days")
public final class DiagnoseDraws implements Operation<DiagnoseDraws.Options> {
  public record Options(
      @Option(
              value =
                  "A CmdStan CSV file for each chain, a table with a column named chain, or a result of mcmc:sample",
              positional = true)
          List<Object> data,
      @Option(value = "The quantities; by default, all", commas = true) List<String> columns,
      @Option(value = "The greatest lag of the autocorrelations", byDefault = "10", min = 1)
          int maxLag) {}

  /** The long-run variance is n times that of the mean of n draws. */
  private record Row(@Inline Summary summary, @Nullable Double longRunVariance) {}

  private record Answer(
      Map<String, Row> parameters,
      Map<String, double @Nullable []> autocorrelation,
      int chains,
      long iterations,
      Optional<Long> divergences,
      Optional<double[]> ebfmi,
      Verdict verdict)
      implements Outcome {}

  @Override
  public Object run(Options options, Run run) {
    if (options.data().isEmpty()) {
      throw new InputException("--data is required: the draws.");
    }
    Draws draws = DrawsReader.read(options.data(), options.columns(), run);
    Posterior posterior = run.use(Sampler.class).summarize(draws, run);
    Map<String, Row> rows = new LinkedHashMap<>();
    Map<String, double @Nullable []> autocorrelation = new LinkedHashMap<>();
    posterior
        .parameters()
        .forEach(
            (name, summary) -> {
              Double mcse = summary.mcse();
              rows.put(
                  name,
                  new Row(summary, mcse == null ? null : mcse * mcse * posterior.iterations()));
              autocorrelation.put(
                  name,
                  mcse == null
                      ? null
                      : autocorrelation(
                          MixingDiagnostics.even(draws.chains(name)), options.maxLag()));
            });
    return new Answer(
        rows,
        autocorrelation,
        posterior.chains(),
        posterior.iterations(),
        posterior.divergences(),
        posterior.ebfmi(),
        posterior.verdict());
  }

  /** From lag 0. */
  private static double[] autocorrelation(double[][] chains, int lags) {
    Autocovariance covariance = new Autocovariance(chains);
    double variance = covariance.at(0);
    return IntStream.rangeClosed(0, Math.min(lags, chains[0].length - 1))
        .mapToDouble(lag -> covariance.at(lag) / variance)
        .toArray();
  }
}
