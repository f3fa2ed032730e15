package org.aleator.bootstrap.commands;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Named;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.BootstrapScheme;
import org.aleator.api.bootstrap.IntervalMethod;
import org.aleator.api.bootstrap.Replicates;
import org.aleator.api.data.Column;
import org.aleator.api.data.Statistic;
import org.aleator.api.data.Table;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Interval;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** The standard error and confidence intervals of a statistic. */
@Component
@Command(
    name = "bootstrap:ci",
    summary = "Give a statistic's standard error and confidence intervals",
    example = "--data examples/data/patients.csv --stat 'median(days)' --seed 1")
public final class EstimateIntervals implements Operation<EstimateIntervals.Options> {
  public record Options(
      StatisticOptions subject,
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

  private record Answer(
      @Nullable Object estimate,
      @Nullable Object se,
      @Nullable Object bias,
      @Nullable Object corrected,
      double level,
      @Nullable Object intervals,
      int rows,
      int replicates,
      Optional<Integer> undefined,
      @Inline Map<String, Object> facts,
      @Detail Object values,
      Verdict verdict)
      implements Outcome {}

  @Override
  public Object run(Options options, Run run) {
    BootstrapProblem problem = options.subject().problem(options.replicates(), List.of(), run);
    Statistic statistic = problem.statistic();
    Replicates replicates = options.method().resample(problem, run);
    List<Replicates> parts = replicates.components();
    if (parts.size() != statistic.size()) {
      throw new InputException(
          "This scheme resamples one value at a time, and the statistic has "
              + statistic.size()
              + ".");
    }
    boolean valid = replicates.verdict().isOk();
    if (valid && parts.stream().anyMatch(EstimateIntervals::isExtreme)) {
      run.warn(
          "Most resamples give the estimate itself, and none passes it, as with a maximum. The bootstrap's error and intervals are wrong for such a statistic, however many rows there are: use --method parametric.");
    }
    Map<String, List<Optional<Interval>>> intervals = new LinkedHashMap<>();
    for (Named<IntervalMethod> method : options.interval()) {
      intervals.put(
          method.name(),
          valid
              ? method.algorithm().intervals(replicates, options.level(), run)
              : Collections.nCopies(parts.size(), Optional.empty()));
    }
    double[] bias =
        options
            .correction()
            .filter(any -> valid)
            .map(correction -> correction.bias(replicates, options.method(), run))
            .orElseGet(
                () ->
                    parts.stream().mapToDouble(part -> valid ? part.bias() : Double.NaN).toArray());
    return new Answer(
        StatisticOptions.numbers(statistic, j -> parts.get(j).estimate()),
        StatisticOptions.numbers(statistic, j -> valid ? parts.get(j).se() : Double.NaN),
        StatisticOptions.numbers(statistic, j -> bias[j]),
        StatisticOptions.numbers(statistic, j -> parts.get(j).estimate() - bias[j]),
        options.level(),
        StatisticOptions.keyed(
            statistic,
            j -> {
              Map<String, Optional<Interval>> own = new LinkedHashMap<>();
              intervals.forEach((name, each) -> own.put(name, each.get(j)));
              return own;
            }),
        problem.data().rowCount(),
        replicates.sorted().length + replicates.undefined(),
        parts.stream().map(Replicates::undefined).max(Integer::compare).filter(count -> count > 0),
        replicates.origin().map(Replicates.Origin::facts).orElse(Map.of()),
        values(replicates),
        replicates.verdict());
  }

  /** A resample holds the most extreme row with a chance of at least 1 - 1/e. */
  private static boolean isExtreme(Replicates part) {
    double upTo = part.cdf(part.estimate());
    double under = part.cdf(Math.nextDown(part.estimate()));
    return part.se() > 0 && upTo - under > 0.55 && (upTo == 1 || under == 0);
  }

  /** Exact replicates are not equally likely, so they come with their distribution function. */
  private static Object values(Replicates replicates) {
    List<String> names = replicates.problem().statistic().names();
    if (replicates.isExact()) {
      double[] atoms = Arrays.stream(replicates.sorted()).distinct().toArray();
      return Table.of(
          Column.of("value", atoms),
          Column.of("cdf", Arrays.stream(atoms).map(replicates::cdf).toArray()));
    }
    return names.size() < 2
        ? replicates.sorted()
        : Table.of(
            IntStream.range(0, names.size())
                .mapToObj(j -> Column.of(names.get(j), replicates.joint()[j]))
                .toList());
  }
}
