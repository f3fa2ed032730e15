package org.aleator.kernels;

import static org.aleator.kernels.Lanes.COUNT;
import static org.aleator.kernels.Lanes.DOUBLES;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/** The twin of {@link ScalarColumns}. Each value of y is loaded once for four columns. */
final class SimdColumns implements ColumnLoops {
  @Override
  public void fourDots(double[][] columns, int first, double[] y, int count, double[] out) {
    double[] p = columns[first];
    double[] q = columns[first + 1];
    double[] r = columns[first + 2];
    double[] s = columns[first + 3];
    Arrays.fill(out, first, first + 4, 0);
    for (int lane = 0; lane < 8; lane += COUNT) {
      DoubleVector a = DoubleVector.zero(DOUBLES);
      DoubleVector b = a;
      DoubleVector c = a;
      DoubleVector d = a;
      for (int i = lane; i < count; i += 8) {
        DoubleVector v = DoubleVector.fromArray(DOUBLES, y, i);
        a = DoubleVector.fromArray(DOUBLES, p, i).fma(v, a);
        b = DoubleVector.fromArray(DOUBLES, q, i).fma(v, b);
        c = DoubleVector.fromArray(DOUBLES, r, i).fma(v, c);
        d = DoubleVector.fromArray(DOUBLES, s, i).fma(v, d);
      }
      // The lanes are added in order, from spare places after the results.
      int spare = out.length - Columns.SPARE;
      a.intoArray(out, spare);
      b.intoArray(out, spare + 8);
      c.intoArray(out, spare + 16);
      d.intoArray(out, spare + 24);
      addLanes(out, first, spare);
    }
  }

  private static void addLanes(double[] out, int first, int spare) {
    for (int j = 0; j < 4; j++) {
      for (int lane = 0; lane < COUNT; lane++) {
        out[first + j] += out[spare + 8 * j + lane];
      }
    }
  }
}
