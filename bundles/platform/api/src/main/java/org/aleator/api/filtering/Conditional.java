package org.aleator.api.filtering;

import org.aleator.api.rng.RandomStream;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The law of a vector given a state. Coordinate j of point i is at {@code [j][i]}. Any number of
 * threads may use it.
 */
@ConsumerType
public interface Conditional {
  /** Draws a value for each of count given states. */
  void draw(Step step, double[][] given, RandomStream stream, double[][] out, int count);

  /**
   * The log density of each value given its state. Coordinates that are NaN, in all the values
   * alike, are missing and integrated out.
   */
  void logDensity(Step step, double[][] given, double[][] values, double[] out, int count);
}
