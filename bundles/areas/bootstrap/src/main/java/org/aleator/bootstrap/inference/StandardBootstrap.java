package org.aleator.bootstrap.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Named;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapEstimate;
import org.aleator.api.bootstrap.BootstrapInference;
import org.aleator.api.bootstrap.GroupedStatistic;
import org.aleator.api.bootstrap.IntervalMethod;
import org.aleator.api.bootstrap.IntervalProblem;
import org.aleator.api.bootstrap.Replicates;
import org.aleator.api.data.Statistic;
import org.aleator.api.result.Interval;
import org.osgi.service.component.annotations.Component;

/** Resamples once for the error, the bias and the intervals, and once more for a correction. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "standard",
    summary = "The replicates' spread, mean and intervals",
    literature = "Efron (1979)")
public final class StandardBootstrap implements BootstrapInference {
  @Override
  public BootstrapEstimate infer(IntervalProblem problem, Run run) {
    Optional<BiasCorrection> correction = problem.correction().map(BiasCorrection::labelled);
    Statistic statistic = problem.sample().statistic();
    Replicates replicates = problem.scheme().resample(problem.sample(), run);
    List<Replicates> parts = replicates.components();
    if (parts.size() != statistic.size()) {
      throw new InputException(
          "This scheme resamples one value at a time, and the statistic has "
              + statistic.size()
              + ".");
    }
    boolean valid = replicates.verdict().isOk();
    if (valid && parts.stream().anyMatch(StandardBootstrap::isExtreme)) {
      run.warn(
          "Most resamples give the estimate itself, and none passes it, as with a maximum. The bootstrap's error and intervals are wrong for such a statistic, however many rows there are: use --method parametric.");
    }
    List<Map<String, Optional<Interval>>> intervals = intervals(problem, replicates, run);
    double[] bias =
        correction
            .filter(any -> valid)
            .map(chosen -> chosen.bias(replicates, problem.scheme(), run))
            .orElseGet(
                () ->
                    parts.stream().mapToDouble(part -> valid ? part.bias() : Double.NaN).toArray());
    List<BootstrapEstimate.Term> terms = new ArrayList<>();
    for (int j = 0; j < parts.size(); j++) {
      Replicates part = parts.get(j);
      double[] values =
          part.isExact()
              ? Arrays.stream(part.sorted()).distinct().toArray()
              : parts.size() > 1 ? replicates.joint()[j] : part.sorted();
      terms.add(
          new BootstrapEstimate.Term(
              statistic.names().isEmpty() ? "statistic" : statistic.names().get(j),
              part.estimate(),
              valid ? part.se() : Double.NaN,
              bias[j],
              Collections.unmodifiableMap(intervals.get(j)),
              values,
              part.isExact() ? Arrays.stream(values).map(part::cdf).toArray() : new double[0]));
    }
    return new BootstrapEstimate(
        List.copyOf(terms),
        problem.level(),
        statistic instanceof GroupedStatistic grouped
            ? grouped.rows()
            : problem.sample().data().rowCount(),
        replicates.sorted().length + replicates.undefined(),
        parts.stream().mapToInt(Replicates::undefined).max().orElse(0),
        facts(problem, replicates),
        replicates.verdict());
  }

  private static Map<String, Object> facts(IntervalProblem problem, Replicates replicates) {
    Map<String, Object> facts =
        new LinkedHashMap<>(replicates.origin().map(Replicates.Origin::facts).orElse(Map.of()));
    if (problem.sample().statistic() instanceof GroupedStatistic) {
      facts.put("groups", problem.sample().data().rowCount());
    }
    return Collections.unmodifiableMap(facts);
  }

  /** The intervals of each value, by method. */
  private static List<Map<String, Optional<Interval>>> intervals(
      IntervalProblem problem, Replicates replicates, Run run) {
    int size = replicates.components().size();
    List<Map<String, Optional<Interval>>> all =
        Stream.<Map<String, Optional<Interval>>>generate(LinkedHashMap::new).limit(size).toList();
    for (Named<IntervalMethod> method : problem.intervals()) {
      List<Optional<Interval>> each =
          replicates.verdict().isOk()
              ? method.algorithm().intervals(replicates, problem.level(), run)
              : Collections.nCopies(size, Optional.empty());
      for (int j = 0; j < size; j++) {
        all.get(j).put(method.name(), each.get(j));
      }
    }
    return all;
  }

  /** A resample holds the most extreme row with a chance of at least 1 - 1/e. */
  private static boolean isExtreme(Replicates part) {
    double upTo = part.cdf(part.estimate());
    double under = part.cdf(Math.nextDown(part.estimate()));
    return part.se() > 0 && upTo - under > 0.55 && (upTo == 1 || under == 0);
  }
}
