package org.aleator.kernels;

import static org.aleator.kernels.Lanes.COUNT;
import static org.aleator.kernels.Lanes.DOUBLES;
import static org.aleator.kernels.Strip.HEIGHT;
import static org.aleator.kernels.Strip.STEP;

import jdk.incubator.vector.DoubleVector;

/** The twin of {@link ScalarStrips}. */
final class SimdStrips implements StripLoops {
  @Override
  public void load(double[] values, int from, double[] factors, double[] strip, int column) {
    for (int i = 0; i < HEIGHT; i += COUNT) {
      DoubleVector.fromArray(DOUBLES, values, from + i)
          .mul(DoubleVector.fromArray(DOUBLES, factors, i))
          .intoArray(strip, column * STEP + i);
    }
  }

  @Override
  public void updateFour(double[] strip, int first, int v, int w, double[] shares, double[] parts) {
    DoubleVector shareA = DoubleVector.broadcast(DOUBLES, -shares[first]);
    DoubleVector shareB = DoubleVector.broadcast(DOUBLES, -shares[first + 1]);
    DoubleVector shareC = DoubleVector.broadcast(DOUBLES, -shares[first + 2]);
    DoubleVector shareD = DoubleVector.broadcast(DOUBLES, -shares[first + 3]);
    int at = first * STEP;
    for (int lane = 0; lane < 8; lane += COUNT) {
      DoubleVector a = DoubleVector.zero(DOUBLES);
      DoubleVector b = a;
      DoubleVector c = a;
      DoubleVector d = a;
      for (int i = lane; i < HEIGHT; i += 8) {
        DoubleVector old = DoubleVector.fromArray(DOUBLES, strip, v * STEP + i);
        DoubleVector next = DoubleVector.fromArray(DOUBLES, strip, w * STEP + i);
        DoubleVector p = old.fma(shareA, DoubleVector.fromArray(DOUBLES, strip, at + i));
        DoubleVector q = old.fma(shareB, DoubleVector.fromArray(DOUBLES, strip, at + STEP + i));
        DoubleVector r = old.fma(shareC, DoubleVector.fromArray(DOUBLES, strip, at + 2 * STEP + i));
        DoubleVector s = old.fma(shareD, DoubleVector.fromArray(DOUBLES, strip, at + 3 * STEP + i));
        p.intoArray(strip, at + i);
        q.intoArray(strip, at + STEP + i);
        r.intoArray(strip, at + 2 * STEP + i);
        s.intoArray(strip, at + 3 * STEP + i);
        a = p.fma(next, a);
        b = q.fma(next, b);
        c = r.fma(next, c);
        d = s.fma(next, d);
      }
      a.intoArray(parts, 8 * first + lane);
      b.intoArray(parts, 8 * first + 8 + lane);
      c.intoArray(parts, 8 * first + 16 + lane);
      d.intoArray(parts, 8 * first + 24 + lane);
    }
  }

  @Override
  public void addSquares(double[][] columns, int row, double[] lower, double[] out) {
    for (int i = row; i < row + 32; i += 4 * COUNT) {
      for (int j = 0; j < columns.length; j++) {
        addSquare(columns, i, lower, j, out);
      }
    }
  }

  private static void addSquare(double[][] columns, int i, double[] lower, int j, double[] out) {
    DoubleVector a = DoubleVector.zero(DOUBLES);
    DoubleVector b = a;
    DoubleVector c = a;
    DoubleVector d = a;
    for (int k = 0; k <= j; k++) {
      double[] x = columns[k];
      DoubleVector factor = DoubleVector.broadcast(DOUBLES, lower[j * columns.length + k]);
      a = DoubleVector.fromArray(DOUBLES, x, i).fma(factor, a);
      b = DoubleVector.fromArray(DOUBLES, x, i + COUNT).fma(factor, b);
      c = DoubleVector.fromArray(DOUBLES, x, i + 2 * COUNT).fma(factor, c);
      d = DoubleVector.fromArray(DOUBLES, x, i + 3 * COUNT).fma(factor, d);
    }
    a.fma(a, DoubleVector.fromArray(DOUBLES, out, i)).intoArray(out, i);
    b.fma(b, DoubleVector.fromArray(DOUBLES, out, i + COUNT)).intoArray(out, i + COUNT);
    c.fma(c, DoubleVector.fromArray(DOUBLES, out, i + 2 * COUNT)).intoArray(out, i + 2 * COUNT);
    d.fma(d, DoubleVector.fromArray(DOUBLES, out, i + 3 * COUNT)).intoArray(out, i + 3 * COUNT);
  }
}
