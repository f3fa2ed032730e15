package org.aleator.api.rng;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Points in the unit cube, worked out on demand. Any thread may use them. If scrambled, each point
 * is uniform on the open cube.
 */
@ConsumerType
public interface Points {
  /** The number of coordinates. */
  int dimension();

  /** The number of points. */
  long size();

  /**
   * Fills the first count places with one coordinate of the points from first on. Both count from
   * 0.
   */
  void fill(int coordinate, long first, double[] out, int count);

  /**
   * The points as a stream, of which each call takes the next coordinate. A single call gives that
   * of the point first; a bulk call of n values gives that of the n points from first on. Normals
   * are made by inversion.
   */
  RandomStream stream(long first);
}
