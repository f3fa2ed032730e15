package org.aleator.bootstrap.commands;

import java.util.Arrays;
import java.util.List;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.data.Statistic;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.bootstrap.jackknife.Jackknife;
import org.aleator.bootstrap.schemes.Resampling;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** The jackknife. */
@Component
@Command(
    name = "bootstrap:jackknife",
    summary = "Give a statistic's standard error and bias by leaving out each row",
    example = "--data examples/data/patients.csv --stat 'sd(days)'")
public final class RunJackknife implements Operation<RunJackknife.Options> {
  public record Options(
      StatisticOptions subject,
      @Option(value = "Leave out runs of this many rows, for a series", byDefault = "1", min = 1)
          int block) {}

  private record Answer(
      @Nullable Object estimate,
      @Nullable Object se,
      @Nullable Object bias,
      @Nullable Object corrected,
      int rows,
      @Detail @Nullable Object values,
      Verdict verdict)
      implements Outcome {}

  @Override
  public Object run(Options options, Run run) {
    BootstrapProblem problem = options.subject().problem(2, List.of(), run);
    int n = problem.data().rowCount();
    if (options.block() > n / 2) {
      throw new InputException(
          "A block of "
              + options.block()
              + " rows is longer than half of the series, which has "
              + n
              + ". Lower --block.");
    }
    if (options.block() > 1 && problem.strata().isPresent()) {
      throw new InputException("--block is for one series, so it cannot be used with --strata.");
    }
    Statistic statistic = problem.statistic();
    double[] estimates = Resampling.estimates(problem, run);
    Jackknife jackknife =
        options.block() == 1
            ? Jackknife.ofRows(problem, run)
            : Jackknife.of(problem, options.block(), run);
    long failed =
        Arrays.stream(jackknife.values())
            .flatMapToDouble(Arrays::stream)
            .filter(value -> !Double.isFinite(value))
            .count();
    for (double[] values : jackknife.values()) {
      if (failed == 0
          && values.length > 5
          && Arrays.stream(values).distinct().limit(4).count() < 4) {
        run.warn(
            "The statistic takes at most 3 values as rows are left out. If it is not smooth, as a median is not, the jackknife's error is unreliable: use bootstrap:ci.");
      }
    }
    Verdict verdict =
        !Arrays.stream(estimates).allMatch(Double::isFinite)
            ? Verdict.undefined("The statistic is undefined on the data itself.")
            : failed > 0
                ? Verdict.undefined(
                    "The statistic is undefined " + failed + " times when rows are left out.")
                : Verdict.OK;
    return new Answer(
        StatisticOptions.numbers(statistic, j -> estimates[j]),
        StatisticOptions.numbers(statistic, jackknife::se),
        StatisticOptions.numbers(statistic, j -> jackknife.bias(j, estimates[j])),
        StatisticOptions.numbers(statistic, j -> estimates[j] - jackknife.bias(j, estimates[j])),
        n,
        StatisticOptions.keyed(statistic, j -> jackknife.values()[j]),
        verdict);
  }
}
