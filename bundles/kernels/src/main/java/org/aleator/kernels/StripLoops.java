package org.aleator.kernels;

/** The loops behind {@link Strip}. */
interface StripLoops {
  /** Sets a column of a strip to the products of the factors with the values from a place on. */
  void load(double[] values, int from, double[] factors, double[] strip, int column);

  /**
   * From each of four columns takes its share of column v, and then finds its dot product with
   * column w in eight parts: part j takes every eighth row from j.
   */
  void updateFour(double[] strip, int first, int v, int w, double[] shares, double[] parts);

  /** As {@link Strip#squaredLengths}, for 32 rows, adding to the output. */
  void addSquares(double[][] columns, int row, double[] lower, double[] out);
}
