package org.aleator.kernels;

/** The loop behind {@link Products}. */
interface ProductLoops {
  int ROWS = 6;
  int COLUMNS = 16;

  /**
   * Adds A B to a tile of C whose rows lie a step apart. A (ROWS by depth) and B (depth by COLUMNS)
   * are packed by rows. Each entry takes its products in order, fused.
   */
  void tile(
      int depth, double[] a, int fromA, double[] b, int fromB, double[] c, int fromC, int step);
}
