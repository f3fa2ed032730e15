package org.aleator.api.optimize;

import org.aleator.api.Kind;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** Chooses the length of a step along a direction of descent. */
@ConsumerType
@Kind(
    name = "line-search",
    summary = "Chooses the length of a step of descent",
    byDefault = "wolfe")
public interface LineSearch {
  /** The trial to move to: one that the line gave, or its origin if none is lower. */
  Trial search(Line line);

  /**
   * A point of the line.
   *
   * @param length the multiple of the direction
   * @param value the objective, which is infinite where it is undefined
   * @param slope its derivative by the length
   * @param predicted the change from the origin's value that the origin's gradient predicts
   */
  record Trial(double length, double value, double slope, double predicted) {}

  /** The objective along a direction. Where the line meets a bound, it bends along it. */
  @ProviderType
  interface Line {
    /** The point of length 0, whose slope is negative. */
    Trial origin();

    /**
     * The length to try first. If the direction has no natural length, it is that which would fall
     * by this multiple of the last step's fall.
     */
    double firstLength(double growth);

    /** The share of the origin's slope that the method wants left at most. */
    double slopeShare();

    /** Evaluates the objective. */
    Trial at(double length);

    /** Whether a step of this length would cross a bound. */
    boolean meetsBound(double length);

    /** Whether two lengths give the same point, after rounding. */
    boolean coincide(double length, double other);
  }
}
