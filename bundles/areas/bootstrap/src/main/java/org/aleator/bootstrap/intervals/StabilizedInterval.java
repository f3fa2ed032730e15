package org.aleator.bootstrap.intervals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.IntervalMethod;
import org.aleator.api.bootstrap.Replicates;
import org.aleator.api.result.Interval;
import org.aleator.kernels.Order;
import org.osgi.service.component.annotations.Component;

/**
 * Smooths the replicates' errors s against their values, and takes the basic interval of g = the
 * integral of 1 / s, whose variance is constant.
 */
@Component
@Algorithm(
    name = "stabilized",
    summary = "The bootstrap-t on an estimated variance-stabilising scale",
    advice = "When the error depends on the value, as for a correlation",
    literature = "Tibshirani (1988)")
public record StabilizedInterval(StandardErrors errors) implements IntervalMethod {
  private static final int BINS = 12;
  private static final int GRID = 4000;

  /** With the statistic's own errors, or the jackknife's. */
  public StabilizedInterval() {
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
        "stabilized",
        replicates,
        (part, pairs) -> {
          Interval central = ReplicateQuantiles.between("stabilized", part, tail, 1 - tail, run);
          double reach =
              4
                  * Math.max(
                      part.se(),
                      Math.max(
                          Math.abs(central.upper() - pairs.estimate()),
                          Math.abs(central.lower() - pairs.estimate())));
          DoubleUnaryOperator s = smooth(pairs);
          double[] x =
              IntStream.rangeClosed(0, GRID)
                  .mapToDouble(i -> pairs.estimate() + reach * (2.0 * i / GRID - 1))
                  .toArray();
          double[] g = new double[x.length];
          for (int i = 1; i < g.length; i++) {
            g[i] = g[i - 1] + (x[i] - x[i - 1]) / s.applyAsDouble((x[i] + x[i - 1]) / 2);
          }
          double twice = 2 * g[GRID / 2];
          return Optional.of(
              new Interval(
                  interpolate(g, x, twice - interpolate(x, g, central.upper())),
                  interpolate(g, x, twice - interpolate(x, g, central.lower()))));
        },
        run);
  }

  /**
   * A broken line through the means of equal bins, which goes on at its overall slope and stays
   * positive.
   */
  private static DoubleUnaryOperator smooth(StandardErrors.Pairs pairs) {
    int[] order = Order.of(pairs.values());
    int bins = Math.max(1, Math.min(BINS, order.length / 25));
    double[] value = new double[bins];
    double[] error = new double[bins];
    for (int b = 0; b < bins; b++) {
      int[] bin =
          Arrays.copyOfRange(
              order,
              (int) ((long) b * order.length / bins),
              (int) ((b + 1L) * order.length / bins));
      value[b] = Arrays.stream(bin).mapToDouble(i -> pairs.values()[i]).average().orElseThrow();
      error[b] = Arrays.stream(bin).mapToDouble(i -> pairs.errors()[i]).average().orElseThrow();
    }
    double span = value[bins - 1] - value[0];
    double slope = span > 0 ? (error[bins - 1] - error[0]) / span : 0;
    return x -> {
      double inside = Math.max(value[0], Math.min(value[bins - 1], x));
      return Math.max(
          0.02 * pairs.se(),
          (span > 0 ? interpolate(value, error, inside) : error[0]) + slope * (x - inside));
    };
  }

  private static double interpolate(double[] x, double[] y, double at) {
    int found = Arrays.binarySearch(x, at);
    if (found >= 0) {
      return y[found];
    }
    int i = Math.max(1, Math.min(x.length - 1, -found - 1));
    return y[i - 1] + (y[i] - y[i - 1]) * (at - x[i - 1]) / (x[i] - x[i - 1]);
  }
}
