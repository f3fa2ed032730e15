package org.aleator.rng.points;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.rng.Points;
import org.aleator.api.rng.RandomStream;

/** Points given by a function for each coordinate. */
record CubePoints(List<Coordinate> coordinates, long size) implements Points {
  /** One coordinate of all the points. */
  @FunctionalInterface
  interface Coordinate {
    void fill(long first, double[] out, int count);
  }

  /** Checks the shape, and makes each coordinate in turn. */
  static Points of(
      int dimension, int mostDimensions, long size, Run run, IntFunction<Coordinate> coordinate) {
    if (dimension < 1 || dimension > mostDimensions) {
      throw new InputException(
          "The dimension must be from 1 to "
              + mostDimensions
              + ", not "
              + dimension
              + ". Change --dimension.");
    }
    if (size < 1 || size > (1L << 40)) {
      throw new InputException("The number of points must be from 1 to 2^40, not " + size + ".");
    }
    List<Coordinate> all = new ArrayList<>();
    for (int j = 0; j < dimension; j++) {
      run.checkpoint();
      all.add(coordinate.apply(j));
    }
    return new CubePoints(all, size);
  }

  /** The nearest value strictly between 0 and 1. */
  static double inside(double u) {
    return Math.max(0x1p-60, Math.min(u, 1 - 0x1p-53));
  }

  @Override
  public int dimension() {
    return coordinates.size();
  }

  @Override
  public void fill(int coordinate, long first, double[] out, int count) {
    if (coordinate >= dimension()) {
      throw new InputException(
          "The points have "
              + dimension()
              + " coordinates, and more were asked for. Raise the dimension; a sampler that rejects cannot use quasi-random points.");
    }
    Objects.checkFromIndexSize(first, count, size);
    coordinates.get(coordinate).fill(first, out, count);
  }

  @Override
  public RandomStream stream(long first) {
    return new PointStream(this, first);
  }
}
