package org.aleator.bootstrap.commands;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Named;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapInference;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.BootstrapScheme;
import org.aleator.api.bootstrap.IntervalMethod;
import org.aleator.api.bootstrap.IntervalProblem;
import org.aleator.bootstrap.answers.BootstrapReport;
import org.aleator.bootstrap.inference.BiasCorrection;
import org.aleator.bootstrap.schemes.AutoregressiveBootstrap;
import org.aleator.bootstrap.schemes.BlocksOfBlocks;
import org.aleator.bootstrap.schemes.ParametricBootstrap;
import org.aleator.bootstrap.schemes.ResidualBootstrap;
import org.aleator.bootstrap.schemes.WildBootstrap;
import org.osgi.service.component.annotations.Component;

/** The standard error and confidence intervals of a statistic. */
@Component
@Command(
    name = "bootstrap:ci",
    summary = "Give a statistic's standard error and confidence intervals",
    example = "--data examples/data/patients.csv --stat 'median(days)' --seed 1",
    parts = {"values", "estimates", "intervals", "draws", "pairs", "autoregression"})
public final class EstimateIntervals implements Operation<EstimateIntervals.Options> {
  public record Options(
      StatisticOptions subject,
      @Option("The column that marks groups of rows, which are resampled whole")
          Optional<String> group,
      @Option(
              value = "The number of resamples",
              byDefault = "10000",
              min = 2,
              max = BootstrapProblem.MAX_REPLICATES)
          int replicates,
      @Option(value = "The confidence level", byDefault = "0.95", above = 0, below = 1)
          double level,
      @Option("How to resample") BootstrapScheme method,
      @Option(value = "The intervals to give", byDefault = "bca,percentile,basic,normal")
          List<Named<IntervalMethod>> interval,
      @Option("A better estimate of the bias, for the corrected estimate")
          Optional<BiasCorrection> correction) {}

  @Override
  public BootstrapReport run(Options options, Run run) {
    BootstrapProblem sample =
        options.subject().problem(options.replicates(), options.group().stream().toList(), run);
    if (options.group().isPresent()) {
      sample = inGroups(sample, options, run);
    }
    IntervalProblem problem =
        new IntervalProblem(
            sample,
            options.method(),
            options.interval(),
            options.level(),
            options.correction().map(BiasCorrection::label));
    return BootstrapReport.of(
        run.use(BootstrapInference.class).infer(problem, run), options.subject().names(sample));
  }

  private static BootstrapProblem inGroups(BootstrapProblem rows, Options options, Run run) {
    BootstrapScheme scheme = options.method();
    if (scheme instanceof ParametricBootstrap
        || scheme instanceof ResidualBootstrap
        || scheme instanceof WildBootstrap
        || scheme instanceof AutoregressiveBootstrap
        || scheme instanceof BlocksOfBlocks
        || options.subject().maxLag() > 0) {
      throw new InputException(
          "--group needs a method that resamples rows, such as ordinary or balanced, and no --max-lag.");
    }
    BootstrapProblem groups = rows.inGroups(options.group().orElseThrow());
    if (groups.data().rowCount() < 30) {
      run.warn(
          "There are only "
              + groups.data().rowCount()
              + " groups. With fewer than about 30, the error tends to be too small and the intervals too short.");
    }
    return groups;
  }
}
