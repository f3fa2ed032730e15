package org.aleator.numerical;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.mcmc.Proposal;
import org.aleator.api.result.Interval;
import org.aleator.api.rng.RandomStream;

/**
 * Maps coordinates that range over all numbers to bounded ones, by the exponential for one end and
 * the logistic function for two.
 */
public final class BoundTransform {
  private final List<Interval> ranges;

  /** For coordinates with these ranges, whose ends may be infinite. */
  public BoundTransform(List<Interval> ranges) {
    this.ranges = List.copyOf(ranges);
  }

  /** Whether any coordinate has a bound. */
  public boolean isBounded() {
    return ranges.stream()
        .anyMatch(range -> Double.isFinite(range.lower()) || Double.isFinite(range.upper()));
  }

  /** The free coordinate that stands for a value of coordinate j. */
  public double free(int j, double x) {
    double above = x - ranges.get(j).lower();
    double below = ranges.get(j).upper() - x;
    if (Double.isFinite(above)) {
      return Math.log(Double.isFinite(below) ? above / below : above);
    }
    return Double.isFinite(below) ? -Math.log(below) : x;
  }

  /** The value of coordinate j that a free one stands for. */
  public double bounded(int j, double y) {
    double low = ranges.get(j).lower();
    double high = ranges.get(j).upper();
    if (Double.isFinite(low)) {
      return low + (Double.isFinite(high) ? (high - low) * (1 / (1 + Math.exp(-y))) : Math.exp(y));
    }
    return Double.isFinite(high) ? high - Math.exp(-y) : y;
  }

  /** The sum of some log densities in the free coordinates, with the log of the Jacobian. */
  public MultivariateFunction logDensity(List<MultivariateFunction> terms) {
    return MultivariateFunction.withGradient(
        (y, gradient) -> {
          double[] x = new double[y.length];
          double[] slope = new double[y.length];
          double log = 0;
          for (int j = 0; j < y.length; j++) {
            Interval range = ranges.get(j);
            double width = range.upper() - range.lower();
            x[j] = bounded(j, y[j]);
            if (Double.isFinite(width)) {
              double share = 1 / (1 + Math.exp(-y[j]));
              slope[j] = width * share / (1 + Math.exp(y[j]));
              gradient[j] = 1 - 2 * share;
            } else {
              gradient[j] =
                  Double.isFinite(range.lower()) ? 1 : Double.isFinite(range.upper()) ? -1 : 0;
              slope[j] = gradient[j] == 0 ? 1 : Math.exp(gradient[j] * y[j]);
            }
            log += Math.log(slope[j]);
          }
          double[] own = new double[y.length];
          for (MultivariateFunction term : terms) {
            log += term.gradient(x, own);
            Arrays.setAll(gradient, j -> gradient[j] + own[j] * slope[j]);
          }
          return log;
        });
  }

  /** A proposal that ignores the current point, such as a prior, in the free coordinates. */
  public Proposal proposal(Proposal independent) {
    MultivariateFunction jacobian = logDensity(List.of());
    return new Proposal() {
      @Override
      public void draw(double[] current, double[] candidate, RandomStream stream) {
        independent.draw(bounded(current), candidate, stream);
        Arrays.setAll(candidate, j -> free(j, candidate[j]));
      }

      @Override
      public double logDensity(double[] current, double[] candidate) {
        return independent.logDensity(bounded(current), bounded(candidate))
            + jacobian.value(candidate);
      }
    };
  }

  /** The point that free coordinates stand for. */
  public double[] bounded(double[] y) {
    return IntStream.range(0, y.length).mapToDouble(j -> bounded(j, y[j])).toArray();
  }
}
