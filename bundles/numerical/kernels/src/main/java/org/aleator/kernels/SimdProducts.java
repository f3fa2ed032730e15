package org.aleator.kernels;

import static org.aleator.kernels.Lanes.COUNT;
import static org.aleator.kernels.Lanes.DOUBLES;

import jdk.incubator.vector.DoubleVector;

/**
 * The twin of {@link ScalarProducts}. Its twelve sums, two vectors of B and one of A fit in 16
 * registers.
 */
final class SimdProducts implements ProductLoops {
  @Override
  public void tile(
      int depth, double[] a, int fromA, double[] b, int fromB, double[] c, int fromC, int step) {
    for (int lane = 0; lane < COLUMNS; lane += 2 * COUNT) {
      pass(depth, a, fromA, b, fromB + lane, c, fromC + lane, step);
    }
  }

  private static void pass(
      int depth, double[] a, int fromA, double[] b, int fromB, double[] c, int at, int step) {
    DoubleVector left0 = DoubleVector.fromArray(DOUBLES, c, at);
    DoubleVector right0 = DoubleVector.fromArray(DOUBLES, c, at + COUNT);
    DoubleVector left1 = DoubleVector.fromArray(DOUBLES, c, at + step);
    DoubleVector right1 = DoubleVector.fromArray(DOUBLES, c, at + step + COUNT);
    DoubleVector left2 = DoubleVector.fromArray(DOUBLES, c, at + 2 * step);
    DoubleVector right2 = DoubleVector.fromArray(DOUBLES, c, at + 2 * step + COUNT);
    DoubleVector left3 = DoubleVector.fromArray(DOUBLES, c, at + 3 * step);
    DoubleVector right3 = DoubleVector.fromArray(DOUBLES, c, at + 3 * step + COUNT);
    DoubleVector left4 = DoubleVector.fromArray(DOUBLES, c, at + 4 * step);
    DoubleVector right4 = DoubleVector.fromArray(DOUBLES, c, at + 4 * step + COUNT);
    DoubleVector left5 = DoubleVector.fromArray(DOUBLES, c, at + 5 * step);
    DoubleVector right5 = DoubleVector.fromArray(DOUBLES, c, at + 5 * step + COUNT);
    for (int k = 0; k < depth; k++) {
      DoubleVector left = DoubleVector.fromArray(DOUBLES, b, fromB + k * COLUMNS);
      DoubleVector right = DoubleVector.fromArray(DOUBLES, b, fromB + COUNT + k * COLUMNS);
      DoubleVector x = DoubleVector.broadcast(DOUBLES, a[fromA + k]);
      left0 = x.fma(left, left0);
      right0 = x.fma(right, right0);
      x = DoubleVector.broadcast(DOUBLES, a[fromA + depth + k]);
      left1 = x.fma(left, left1);
      right1 = x.fma(right, right1);
      x = DoubleVector.broadcast(DOUBLES, a[fromA + 2 * depth + k]);
      left2 = x.fma(left, left2);
      right2 = x.fma(right, right2);
      x = DoubleVector.broadcast(DOUBLES, a[fromA + 3 * depth + k]);
      left3 = x.fma(left, left3);
      right3 = x.fma(right, right3);
      x = DoubleVector.broadcast(DOUBLES, a[fromA + 4 * depth + k]);
      left4 = x.fma(left, left4);
      right4 = x.fma(right, right4);
      x = DoubleVector.broadcast(DOUBLES, a[fromA + 5 * depth + k]);
      left5 = x.fma(left, left5);
      right5 = x.fma(right, right5);
    }
    left0.intoArray(c, at);
    right0.intoArray(c, at + COUNT);
    left1.intoArray(c, at + step);
    right1.intoArray(c, at + step + COUNT);
    left2.intoArray(c, at + 2 * step);
    right2.intoArray(c, at + 2 * step + COUNT);
    left3.intoArray(c, at + 3 * step);
    right3.intoArray(c, at + 3 * step + COUNT);
    left4.intoArray(c, at + 4 * step);
    right4.intoArray(c, at + 4 * step + COUNT);
    left5.intoArray(c, at + 5 * step);
    right5.intoArray(c, at + 5 * step + COUNT);
  }
}
