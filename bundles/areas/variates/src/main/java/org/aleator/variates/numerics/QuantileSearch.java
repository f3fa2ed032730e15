package org.aleator.variates.numerics;

import java.util.function.DoublePredicate;
import org.aleator.api.InputException;
import org.aleator.api.result.Interval;
import org.aleator.api.variates.Distribution;

/** Finds quantiles from a law's tails. */
public final class QuantileSearch {
  private static final int NEWTON_STEPS = 40;

  private QuantileSearch() {}

  /** Refuses what is not a probability. */
  public static void check(double p) {
    if (!(p >= 0 && p <= 1)) {
      throw new InputException("A probability is from 0 to 1, not " + p + ".");
    }
  }

  /** The point with p, strictly between 0 and 1, in its lower or upper tail. */
  public static double of(Distribution law, double p, boolean upper, double guess) {
    if (law.isDiscrete()) {
      return search(law.support(), k -> upper ? law.survival(k) <= p : law.cdf(k) >= p, guess);
    }
    return p > 0.5 ? newton(law, 1 - p, !upper, guess) : newton(law, p, upper, guess);
  }

  /**
   * Newton's method on the log of the tail, inside a bracket that is halved whenever a step leaves
   * it.
   */
  private static double newton(Distribution law, double p, boolean upper, double guess) {
    double low = law.support().lower();
    double high = law.support().upper();
    double target = Math.log(p);
    double sign = upper ? -1 : 1;
    double x = guess > low && guess < high ? guess : middle(low, high);
    for (int i = 0; i < NEWTON_STEPS + 66 && x > low && x < high; i++) {
      double tail = upper ? law.logSurvival(x) : law.logCdf(x);
      double excess = sign * (tail - target);
      if (excess < 0) {
        low = x;
      } else {
        high = x;
      }
      double step = -excess * Math.exp(tail - law.logDensity(x));
      if (Math.abs(excess) < 1e-8 && Math.abs(step) <= 1e-8 * Math.abs(x)) {
        return Math.max(low, Math.min(high, x + step));
      }
      double next = x + step > low && x + step < high ? x + step : x * Math.exp(step / x);
      x = i < NEWTON_STEPS && next > low && next < high ? next : middle(low, high);
    }
    return low == -Double.MAX_VALUE || low == Double.NEGATIVE_INFINITY || high == Double.MIN_VALUE
        ? low
        : high;
  }

  /** The double with as many others between it and each end. */
  public static double middle(double low, double high) {
    long a = rank(low);
    long b = rank(high);
    long mean = (a >> 1) + (b >> 1) + (a & b & 1);
    return Math.copySign(Double.longBitsToDouble(Math.abs(mean)), (double) mean);
  }

  private static long rank(double x) {
    long size = Double.doubleToLongBits(Math.abs(x));
    return x < 0 ? -size : size;
  }

  /**
   * The least whole number that has reached the probability: strides double away from the guess,
   * and then halve.
   */
  private static double search(Interval support, DoublePredicate reached, double guess) {
    double low = support.lower() - 1;
    double high = support.upper();
    double k =
        Math.max(
            support.lower(), Math.min(high - 1, Double.isFinite(guess) ? Math.rint(guess) : 0));
    double stride = Math.max(1, Math.ulp(k));
    for (int i = 0; i < 2200 && k > low && k < high; i++, stride *= 2) {
      boolean above = reached.test(k);
      high = above ? k : high;
      low = above ? low : k;
      k += above ? -stride : stride;
      k = k > low && k < high ? k : Math.floor(low / 2 + high / 2);
    }
    return high;
  }
}
