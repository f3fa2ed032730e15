package org.aleator.kernels;

/** The loop behind {@link Columns}, for multiples of 8. */
interface ColumnLoops {
  /** Sets the four places from {@code first} to the dot products of those four columns with y. */
  void fourDots(double[][] columns, int first, double[] y, int count, double[] out);
}
