package org.aleator.api.optimize;

import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;

/**
 * Where a minimiser ended.
 *
 * @param x the point
 * @param value the objective there
 * @param point what sort of point it is
 * @param multipliers the Lagrange multiplier of each constraint
 * @param progress how it got there
 * @param verdict whether it is a minimum, as far as the method can tell
 */
public record Minimum(
    double[] x, double value, Sort point, double[] multipliers, Progress progress, Verdict verdict)
    implements Outcome {
  /** What the surroundings of a point show. */
  public enum Sort {
    /** The objective rises in every direction that is allowed. */
    MINIMUM,
    /** It rises in some directions and stays level in another. */
    FLAT,
    /** It rises in some directions and falls in another. */
    SADDLE,
    /** It falls in every direction. */
    MAXIMUM,
    /** It was not examined, or is not stationary. */
    UNKNOWN
  }
}
