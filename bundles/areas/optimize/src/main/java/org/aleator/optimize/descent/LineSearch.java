package org.aleator.optimize.descent;

import java.util.Arrays;
import org.aleator.kernels.Vectors;
import org.aleator.optimize.iteration.Objective;
import org.jspecify.annotations.Nullable;

/** Chooses the length of a step along a direction of descent. */
public final class LineSearch {
  private static final double SUFFICIENT = 1e-4;
  private static final int MOST_TRIALS = 120;

  /** How the length is chosen. */
  public enum Rule {
    /** Until the value has fallen enough and the slope has flattened enough. */
    WOLFE,
    /** Halved until the value has fallen enough. */
    HALVING,
    /** Until the slope is zero, as nearly as can be told. */
    EXACT
  }

  private record Trial(double t, Objective.At at, double slope) {}

  private final Objective objective;
  private final Rule rule;
  private final double slopeShare;

  /** The fall that the last step predicted, from which the next unscaled step is guessed. */
  private double lastFall = Double.NaN;

  LineSearch(Objective objective, Rule rule, double slopeShare) {
    this.objective = objective;
    this.rule = rule;
    this.slopeShare = rule == Rule.EXACT ? 1e-9 : slopeShare;
  }

  void forget() {
    lastFall = Double.NaN;
  }

  /** A better point, or the same one. */
  Objective.At along(Objective.At from, double[] d, boolean scaled) {
    Trial origin = new Trial(0, from, Vectors.dot(from.g(), d));
    double longest = Vectors.largest(d);
    double first = scaled ? 1 : guess(origin, d);
    // A model that is nearly singular proposes an absurd step.
    first = Math.min(first, 1e6 * (1 + Vectors.largest(from.x())) / longest);
    Trial found = rule == Rule.HALVING ? halve(origin, d, first) : bracket(origin, d, first);
    lastFall = -found.t * origin.slope;
    return found.at;
  }

  /** A step that would fall as far as the last did; at first, a length that suits the point. */
  private double guess(Trial origin, double[] d) {
    double guess =
        lastFall > 0
            ? (rule == Rule.HALVING ? 2 : 1) * lastFall / -origin.slope
            : Math.max(1, 0.1 * Vectors.largest(origin.at.x())) / Vectors.norm(d);
    return guess > 0 && Double.isFinite(guess) ? guess : 1;
  }

  /** Follows the line, bent along any bound that it meets. */
  private Trial halve(Trial origin, double[] d, double first) {
    double t = first;
    for (int i = 0; i < MOST_TRIALS; i++, t /= 2) {
      double[] x = objective.along(origin.at.x(), t, d);
      if (Arrays.equals(x, origin.at.x())) {
        break;
      }
      Objective.At at = objective.at(x);
      if (at.f()
          < origin.at.f()
              + SUFFICIENT
                  * Math.min(0, Vectors.dot(origin.at.g(), Vectors.plus(x, -1, origin.at.x())))) {
        return new Trial(t, at, Double.NaN);
      }
    }
    return origin;
  }

  /** Grows the step until a minimum is bracketed, then closes in on it by cubic interpolation. */
  private Trial bracket(Trial origin, double[] d, double first) {
    // Near a minimum values differ only by rounding, and the slope has to decide alone.
    double rounding = 4 * Math.ulp(origin.at.f());
    Trial low = origin;
    Trial high = null;
    double t = first;
    for (int i = 0; i < MOST_TRIALS; i++) {
      double[] x = objective.zeros();
      System.arraycopy(origin.at.x(), 0, x, 0, x.length);
      Vectors.axpy(t, d, 0, x, 0, x.length);
      if (objective.clamp(x)) {
        Trial bent = halve(origin, d, t);
        return bent.at.f() < low.at.f() ? bent : low;
      }
      if (high != null && (Arrays.equals(x, low.at.x()) || Arrays.equals(x, high.at.x()))) {
        break;
      }
      Objective.At at = objective.at(x);
      Trial trial = new Trial(t, at, Vectors.dot(at.g(), d));
      if (at.f() > origin.at.f() + SUFFICIENT * t * origin.slope + rounding
          || at.f() > low.at.f() + rounding) {
        drop(high);
        high = trial;
      } else if (Math.abs(trial.slope) <= -slopeShare * origin.slope || at.f() < -1e250) {
        drop(low);
        drop(high);
        return trial;
      } else {
        boolean beyond = trial.slope * (t - low.t) > 0;
        drop(beyond ? high : low);
        high = beyond ? low : high;
        low = trial;
      }
      t = high == null ? 4 * t : between(low, high);
    }
    return low.at.f() < origin.at.f() ? low : origin;
  }

  /** Gives up a trial, unless it is the origin. */
  private void drop(@Nullable Trial trial) {
    if (trial != null && trial.t > 0) {
      objective.release(trial.at);
    }
  }

  private static double between(Trial low, Trial high) {
    double width = high.t - low.t;
    if (!high.at.isFinite()) {
      return low.t + width * (low.t == 0 ? 0.1 : 0.5);
    }
    double theta = 3 * (low.at.f() - high.at.f()) / width + low.slope + high.slope;
    double gamma = Math.copySign(Math.sqrt(theta * theta - low.slope * high.slope), width);
    double share = (gamma - low.slope + theta) / (2 * gamma - low.slope + high.slope);
    return low.t + width * (Double.isNaN(share) ? 0.3 : Math.max(0.02, Math.min(0.9, share)));
  }
}
