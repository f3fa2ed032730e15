package org.aleator.api.bootstrap;

import java.util.Arrays;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;

/**
 * An empirical distribution function with a simultaneous confidence band.
 *
 * @param sorted the sample, in rising order; only read it
 * @param halfWidth how far the band reaches above and below the function
 * @param level the band's confidence level
 */
public record EmpiricalCdf(double[] sorted, double halfWidth, double level) {
  /** Checks the level. */
  public EmpiricalCdf {
    Levels.check(level);
  }

  /** The share of the sample at or under the value. */
  public double cdf(double value) {
    return ReplicateDistribution.countUpTo(sorted, value) / (double) sorted.length;
  }

  /** The columns {@code x}, {@code cdf}, {@code lower} and {@code upper} at these points. */
  public Table at(double... points) {
    double[] cdf = Arrays.stream(points).map(this::cdf).toArray();
    return Table.of(
        Column.of("x", points.clone()),
        Column.of("cdf", cdf),
        Column.of("lower", Arrays.stream(cdf).map(p -> Math.max(0, p - halfWidth)).toArray()),
        Column.of("upper", Arrays.stream(cdf).map(p -> Math.min(1, p + halfWidth)).toArray()));
  }

  /** The same at each distinct value of the sample. */
  public Table steps() {
    return at(Arrays.stream(sorted).distinct().toArray());
  }
}
