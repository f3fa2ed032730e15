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
  public void updateTwo(double[] strip, int first, int v, int w, double[] shares, double[] parts) {
    DoubleVector shareA = DoubleVector.broadcast(DOUBLES, -shares[2 * first]);
    DoubleVector otherA = DoubleVector.broadcast(DOUBLES, -shares[2 * first + 1]);
    DoubleVector shareB = DoubleVector.broadcast(DOUBLES, -shares[2 * first + 2]);
    DoubleVector otherB = DoubleVector.broadcast(DOUBLES, -shares[2 * first + 3]);
    for (int lane = 0; lane < 8; lane += COUNT) {
      DoubleVector a0 = DoubleVector.zero(DOUBLES);
      DoubleVector a1 = a0;
      DoubleVector b0 = a0;
      DoubleVector b1 = a0;
      for (int i = lane; i < HEIGHT; i += 8) {
        int at = first * STEP + i;
        DoubleVector v0 = DoubleVector.fromArray(DOUBLES, strip, v * STEP + i);
        DoubleVector v1 = DoubleVector.fromArray(DOUBLES, strip, v * STEP + STEP + i);
        DoubleVector w0 = DoubleVector.fromArray(DOUBLES, strip, w * STEP + i);
        DoubleVector w1 = DoubleVector.fromArray(DOUBLES, strip, w * STEP + STEP + i);
        DoubleVector a = v1.fma(otherA, v0.fma(shareA, DoubleVector.fromArray(DOUBLES, strip, at)));
        DoubleVector b =
            v1.fma(otherB, v0.fma(shareB, DoubleVector.fromArray(DOUBLES, strip, at + STEP)));
        a.intoArray(strip, at);
        b.intoArray(strip, at + STEP);
        a0 = a.fma(w0, a0);
        a1 = a.fma(w1, a1);
        b0 = b.fma(w0, b0);
        b1 = b.fma(w1, b1);
      }
      a0.intoArray(parts, 16 * first + lane);
      a1.intoArray(parts, 16 * first + 8 + lane);
      b0.intoArray(parts, 16 * first + 16 + lane);
      b1.intoArray(parts, 16 * first + 24 + lane);
    }
  }

  @Override
  public void addThreeSquares(
      double[] strip, int columns, double[] factors, int from, double[] out) {
    for (int i = 0; i < HEIGHT; i += 4 * COUNT) {
      addThreeSquares(strip, i, columns, factors, from, out);
    }
  }

  private static void addThreeSquares(
      double[] strip, int i, int columns, double[] factors, int from, double[] out) {
    DoubleVector a0 = DoubleVector.zero(DOUBLES);
    DoubleVector a1 = a0;
    DoubleVector a2 = a0;
    DoubleVector a3 = a0;
    DoubleVector b0 = a0;
    DoubleVector b1 = a0;
    DoubleVector b2 = a0;
    DoubleVector b3 = a0;
    DoubleVector c0 = a0;
    DoubleVector c1 = a0;
    DoubleVector c2 = a0;
    DoubleVector c3 = a0;
    for (int k = 0; k < columns; k++) {
      DoubleVector a = DoubleVector.broadcast(DOUBLES, factors[from + 3 * k]);
      DoubleVector b = DoubleVector.broadcast(DOUBLES, factors[from + 3 * k + 1]);
      DoubleVector c = DoubleVector.broadcast(DOUBLES, factors[from + 3 * k + 2]);
      DoubleVector x = DoubleVector.fromArray(DOUBLES, strip, k * STEP + i);
      a0 = x.fma(a, a0);
      b0 = x.fma(b, b0);
      c0 = x.fma(c, c0);
      x = DoubleVector.fromArray(DOUBLES, strip, k * STEP + i + COUNT);
      a1 = x.fma(a, a1);
      b1 = x.fma(b, b1);
      c1 = x.fma(c, c1);
      x = DoubleVector.fromArray(DOUBLES, strip, k * STEP + i + 2 * COUNT);
      a2 = x.fma(a, a2);
      b2 = x.fma(b, b2);
      c2 = x.fma(c, c2);
      x = DoubleVector.fromArray(DOUBLES, strip, k * STEP + i + 3 * COUNT);
      a3 = x.fma(a, a3);
      b3 = x.fma(b, b3);
      c3 = x.fma(c, c3);
    }
    DoubleVector sum = DoubleVector.fromArray(DOUBLES, out, i);
    c0.fma(c0, b0.fma(b0, a0.fma(a0, sum))).intoArray(out, i);
    sum = DoubleVector.fromArray(DOUBLES, out, i + COUNT);
    c1.fma(c1, b1.fma(b1, a1.fma(a1, sum))).intoArray(out, i + COUNT);
    sum = DoubleVector.fromArray(DOUBLES, out, i + 2 * COUNT);
    c2.fma(c2, b2.fma(b2, a2.fma(a2, sum))).intoArray(out, i + 2 * COUNT);
    sum = DoubleVector.fromArray(DOUBLES, out, i + 3 * COUNT);
    c3.fma(c3, b3.fma(b3, a3.fma(a3, sum))).intoArray(out, i + 3 * COUNT);
  }
}
