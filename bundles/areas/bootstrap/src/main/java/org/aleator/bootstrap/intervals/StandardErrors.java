package org.aleator.bootstrap.intervals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.Replicates;
import org.aleator.api.data.Statistic;
import org.aleator.api.data.Table;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.result.Interval;
import org.aleator.bootstrap.jackknife.Jackknife;
import org.aleator.bootstrap.schemes.Resampling;
import org.aleator.bootstrap.statistics.StatisticWithErrors;

/** Where each resample's own standard error comes from, for the intervals that need one. */
public record StandardErrors(
    @Option(
            "The statistic's standard error as a formula, one for each value; by default the command's own, or the jackknife's")
        List<String> se,
    @Option("Constants, as a=1,b=2") Scope let) {
  static final StandardErrors AUTOMATIC = new StandardErrors(List.of(), Scope.empty());

  /** One value with its error, on the data and on each resample where both are finite. */
  record Pairs(double estimate, double se, double[] values, double[] errors) {}

  /**
   * Resamples again in the same way, for values and errors together, and makes an interval from
   * each value's pairs.
   */
  List<Optional<Interval>> intervals(
      String method,
      Replicates replicates,
      BiFunction<Replicates, Pairs, Optional<Interval>> interval,
      Run run) {
    BootstrapProblem problem = replicates.problem();
    Replicates.Origin origin =
        replicates
            .origin()
            .orElseThrow(
                () ->
                    new InputException(
                        "The "
                            + method
                            + " interval must resample again, and this scheme does not say how."));
    int k = problem.statistic().size();
    Statistic both =
        Statistic.several(
            IntStream.range(0, 2 * k).mapToObj(Integer::toString).toList(),
            withErrors(problem, origin.block(), run));
    Replicates again =
        run.nested(inner -> origin.scheme().resample(problem.with(both), inner), warning -> {});
    List<Optional<Interval>> intervals = new ArrayList<>();
    for (int j = 0; j < k; j++) {
      double[] values = again.joint()[j];
      double[] errors = again.joint()[k + j];
      double shift = origin.shift().length == 0 ? 0 : origin.shift()[j];
      int[] kept =
          IntStream.range(0, values.length)
              .filter(
                  i -> Double.isFinite(values[i]) && Double.isFinite(errors[i]) && errors[i] >= 0)
              .toArray();
      Replicates part = replicates.components().get(j);
      double error = again.components().get(k + j).estimate();
      if (!(error > 0) || 2 * kept.length <= values.length) {
        run.warn(
            "The "
                + method
                + " interval is undefined: the standard error is 0 or undefined on the data, or on most resamples. Give another with --se.");
        intervals.add(Optional.empty());
        continue;
      }
      if (kept.length < values.length) {
        run.warn(
            "The "
                + method
                + " interval leaves out "
                + (values.length - kept.length)
                + " of "
                + values.length
                + " resamples, which have no value or no standard error.");
      }
      intervals.add(
          interval.apply(
              part,
              new Pairs(
                  part.estimate(),
                  error,
                  Arrays.stream(kept).mapToDouble(i -> values[i] + shift).toArray(),
                  Arrays.stream(kept).mapToDouble(i -> errors[i]).toArray())));
    }
    return intervals;
  }

  private BiFunction<Table, Run, double[]> withErrors(
      BootstrapProblem problem, int block, Run run) {
    Statistic statistic = problem.statistic();
    if (se.isEmpty()
        && block == 1
        && statistic instanceof StatisticWithErrors own
        && own.hasErrors()) {
      return own::valuesAndErrors;
    }
    if (!se.isEmpty() && se.size() != statistic.size()) {
      throw new InputException(
          "The statistic has "
              + statistic.size()
              + " values, so --se is needed as many times, not "
              + se.size()
              + ".");
    }
    List<Statistic> given =
        se.stream()
            .map(
                text ->
                    run.use(Language.class)
                        .formula(text, let.with(problem.data()), run)
                        .statistic())
            .toList();
    return (table, own) -> {
      BootstrapProblem inner = problem.on(table, 2);
      int k = statistic.size();
      double[] all = Arrays.copyOf(Resampling.estimates(inner, own), 2 * k);
      IntToDoubleFunction error =
          given.isEmpty() ? Jackknife.of(inner, block, own)::se : j -> given.get(j).of(table, own);
      for (int j = 0; j < k; j++) {
        all[k + j] = error.applyAsDouble(j);
      }
      return all;
    };
  }
}
