package org.aleator.bootstrap.intervals;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.IntervalMethod;
import org.aleator.api.bootstrap.Replicates;
import org.aleator.api.result.Interval;
import org.osgi.service.component.annotations.Component;

/**
 * Takes the quantiles of (replicate - estimate) / (the replicate's own error) in place of
 * Student's.
 */
@Component
@Algorithm(
    name = "studentized",
    summary = "The bootstrap-t: quantiles of the error over its own standard error",
    advice =
        "The most accurate for a mean or a coefficient; a block scheme gets a block jackknife's errors",
    literature = "Efron (1982); Götze and Künsch (1996)")
public record StudentizedInterval(StandardErrors errors) implements IntervalMethod {
  /** With the statistic's own errors, or the jackknife's. */
  public StudentizedInterval() {
    this(StandardErrors.AUTOMATIC);
  }

  @Override
  public Optional<Interval> interval(Replicates replicates, double level, Run run) {
    return intervals(replicates.components().get(0), level, run).get(0);
  }

  @Override
  public List<Optional<Interval>> intervals(Replicates replicates, double level, Run run) {
    double tail = IntervalMethod.tail(replicates, level);
    return errors.intervals(
        "studentized",
        replicates,
        (part, pairs) -> {
          double[] t =
              IntStream.range(0, pairs.values().length)
                  .mapToDouble(i -> pivot(pairs.values()[i] - pairs.estimate(), pairs.errors()[i]))
                  .toArray();
          Interval central =
              ReplicateQuantiles.between(
                  "studentized", Replicates.of(part.problem(), 0, t, run), tail, 1 - tail, run);
          if (Math.max(-central.lower(), central.upper()) > 1e8) {
            run.warn(
                "The studentized interval is undefined: ties make the standard error 0 on too many resamples.");
            return Optional.empty();
          }
          return Optional.of(
              new Interval(
                  pairs.estimate() - central.upper() * pairs.se(),
                  pairs.estimate() - central.lower() * pairs.se()));
        },
        run);
  }

  /** A resample with no spread belongs in the far tail, and must not be dropped. */
  private static double pivot(double gap, double error) {
    return gap == 0 ? 0 : Math.max(-1e100, Math.min(1e100, gap / error));
  }
}
