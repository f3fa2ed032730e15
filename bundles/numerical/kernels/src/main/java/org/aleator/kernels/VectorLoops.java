package org.aleator.kernels;

/** The loops behind {@link Vectors}. Sums take multiples of {@link #WIDTH}, and the rest of 8. */
interface VectorLoops {
  /**
   * Part j takes every 32nd value from j. Parts k, k + 8, k + 16 and k + 24 are added, then each k.
   */
  int WIDTH = 32;

  double sum(double[] x, int from, int count);

  double dot(double[] x, int fromX, double[] y, int fromY, int count);

  double centredDot(double[] x, double centreX, double[] y, double centreY, int from, int count);

  /** The bits of the largest absolute value. As integers they keep its order, with NaN last. */
  long largestBits(double[] x, int from, int count);

  /** The greatest product of the sign and a value; NaN if one is. */
  double greatest(double sign, double[] x, int count);

  /** In 8 parts, of which part j takes every eighth value from j. */
  double weightedDot(
      double[] w, int from, double[] x, double centreX, double[] y, double centreY, int count);

  void scale(double a, double[] x, int from, int count);

  void axpy(double a, double[] x, int fromX, double[] y, int fromY, int count);

  void gather(double[] x, int[] indices, double[] out, int count);
}
