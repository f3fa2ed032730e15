package org.aleator.kernels;

/** The loops behind {@link Strip}. */
interface StripLoops {
  /** Sets a column of a strip to the products of the factors with the values from a place on. */
  void load(double[] values, int from, double[] factors, double[] strip, int column);

  /**
   * As {@link Strip#update}, for two columns. Each dot product is left in eight parts, of which
   * part j takes every eighth row from j.
   */
  void updateTwo(double[] strip, int first, int v, int w, double[] shares, double[] parts);

  /**
   * For each row, adds to its place in out the squares of three combinations of the first columns.
   * Those of column k have the factors at {@code from + 3 k} and the next two places.
   */
  void addThreeSquares(double[] strip, int columns, double[] factors, int from, double[] out);
}
