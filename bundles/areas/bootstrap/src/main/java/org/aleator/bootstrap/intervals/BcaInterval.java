package org.aleator.bootstrap.intervals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.IntervalMethod;
import org.aleator.api.bootstrap.Replicates;
import org.aleator.api.result.Interval;
import org.aleator.bootstrap.jackknife.Jackknife;
import org.osgi.service.component.annotations.Component;

/** Percentiles moved by a bias correction z0 and an acceleration a, which the jackknife gives. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "bca",
    summary = "Percentiles corrected for bias and skewness",
    advice = "The most accurate for a smooth statistic of independent rows",
    literature = "Efron (1987)")
public final class BcaInterval implements IntervalMethod {
  @Override
  public Optional<Interval> interval(Replicates replicates, double level, Run run) {
    return intervals(replicates.components().get(0), level, run).get(0);
  }

  @Override
  public List<Optional<Interval>> intervals(Replicates replicates, double level, Run run) {
    double z = ReplicateQuantiles.normalQuantile(IntervalMethod.tail(replicates, level));
    Jackknife jackknife =
        Jackknife.of(
            replicates.problem(), replicates.origin().map(Replicates.Origin::block).orElse(1), run);
    List<Replicates> parts = replicates.components();
    return IntStream.range(0, parts.size())
        .mapToObj(j -> of(parts.get(j), z, jackknife, j, run))
        .toList();
  }

  private static Optional<Interval> of(
      Replicates replicates, double z, Jackknife jackknife, int j, Run run) {
    double z0 = ReplicateQuantiles.normalQuantile(shareBelow(replicates));
    if (replicates.se() == 0) {
      return undefined("every replicate is the same, as with constant data", run);
    }
    if (Double.isInfinite(z0)) {
      return undefined("every replicate lies on one side of the estimate", run);
    }
    if (!Arrays.stream(jackknife.values()[j]).allMatch(Double::isFinite)) {
      return undefined("the statistic is undefined when a row is left out", run);
    }
    double a = jackknife.acceleration(j);
    if (Double.isNaN(a)) {
      return undefined("ties make the statistic the same whichever row is left out", run);
    }
    if (a * (z0 + z) >= 1 || a * (z0 - z) >= 1) {
      return undefined("the skewness is too great for this level", run);
    }
    return Optional.of(
        ReplicateQuantiles.between(
            "bca", replicates, adjusted(z, z0, a), adjusted(-z, z0, a), run));
  }

  private static double adjusted(double z, double z0, double a) {
    return ReplicateQuantiles.normalCdf(z0 + (z0 + z) / (1 - a * (z0 + z)));
  }

  /** Ties count half. A replicate that differs from the estimate only by rounding is a tie. */
  private static double shareBelow(Replicates replicates) {
    double rounding =
        Math.min(
            1e-6 * replicates.se(),
            4 * Math.ulp(Math.abs(replicates.estimate()) + replicates.se()));
    return (replicates.cdf(Math.nextDown(replicates.estimate() - rounding))
            + replicates.cdf(replicates.estimate() + rounding))
        / 2;
  }

  private static Optional<Interval> undefined(String reason, Run run) {
    run.warn("The BCa interval is undefined: " + reason + ".");
    return Optional.empty();
  }
}
