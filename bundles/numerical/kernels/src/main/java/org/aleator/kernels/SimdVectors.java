package org.aleator.kernels;

import static org.aleator.kernels.Lanes.COUNT;
import static org.aleator.kernels.Lanes.DOUBLES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;

/** The twin of {@link ScalarVectors}. A processor with fewer than 8 lanes makes several passes. */
final class SimdVectors implements VectorLoops {
  @Override
  public double sum(double[] x, int from, int count) {
    double total = 0;
    for (int lane = 0; lane < 8; lane += COUNT) {
      DoubleVector a = DoubleVector.zero(DOUBLES);
      DoubleVector b = a;
      DoubleVector c = a;
      DoubleVector d = a;
      for (int i = from + lane; i < from + count; i += WIDTH) {
        a = a.add(DoubleVector.fromArray(DOUBLES, x, i));
        b = b.add(DoubleVector.fromArray(DOUBLES, x, i + 8));
        c = c.add(DoubleVector.fromArray(DOUBLES, x, i + 16));
        d = d.add(DoubleVector.fromArray(DOUBLES, x, i + 24));
      }
      DoubleVector parts = a.add(b).add(c.add(d));
      for (int k = 0; k < COUNT; k++) {
        total += parts.lane(k);
      }
    }
    return total;
  }

  @Override
  public double dot(double[] x, int fromX, double[] y, int fromY, int count) {
    double total = 0;
    for (int lane = 0; lane < 8; lane += COUNT) {
      DoubleVector a = DoubleVector.zero(DOUBLES);
      DoubleVector b = a;
      DoubleVector c = a;
      DoubleVector d = a;
      for (int i = lane; i < count; i += WIDTH) {
        int p = fromX + i;
        int q = fromY + i;
        a = DoubleVector.fromArray(DOUBLES, x, p).fma(DoubleVector.fromArray(DOUBLES, y, q), a);
        b =
            DoubleVector.fromArray(DOUBLES, x, p + 8)
                .fma(DoubleVector.fromArray(DOUBLES, y, q + 8), b);
        c =
            DoubleVector.fromArray(DOUBLES, x, p + 16)
                .fma(DoubleVector.fromArray(DOUBLES, y, q + 16), c);
        d =
            DoubleVector.fromArray(DOUBLES, x, p + 24)
                .fma(DoubleVector.fromArray(DOUBLES, y, q + 24), d);
      }
      DoubleVector parts = a.add(b).add(c.add(d));
      for (int k = 0; k < COUNT; k++) {
        total += parts.lane(k);
      }
    }
    return total;
  }

  @Override
  public double centredDot(
      double[] x, double centreX, double[] y, double centreY, int from, int count) {
    DoubleVector u = DoubleVector.broadcast(DOUBLES, centreX);
    DoubleVector v = DoubleVector.broadcast(DOUBLES, centreY);
    double total = 0;
    for (int lane = 0; lane < 8; lane += COUNT) {
      DoubleVector a = DoubleVector.zero(DOUBLES);
      DoubleVector b = a;
      DoubleVector c = a;
      DoubleVector d = a;
      for (int i = from + lane; i < from + count; i += WIDTH) {
        a =
            DoubleVector.fromArray(DOUBLES, x, i)
                .sub(u)
                .fma(DoubleVector.fromArray(DOUBLES, y, i).sub(v), a);
        b =
            DoubleVector.fromArray(DOUBLES, x, i + 8)
                .sub(u)
                .fma(DoubleVector.fromArray(DOUBLES, y, i + 8).sub(v), b);
        c =
            DoubleVector.fromArray(DOUBLES, x, i + 16)
                .sub(u)
                .fma(DoubleVector.fromArray(DOUBLES, y, i + 16).sub(v), c);
        d =
            DoubleVector.fromArray(DOUBLES, x, i + 24)
                .sub(u)
                .fma(DoubleVector.fromArray(DOUBLES, y, i + 24).sub(v), d);
      }
      DoubleVector parts = a.add(b).add(c.add(d));
      for (int k = 0; k < COUNT; k++) {
        total += parts.lane(k);
      }
    }
    return total;
  }

  @Override
  public long largestBits(double[] x, int from, int count) {
    LongVector largest = LongVector.zero(Lanes.LONGS);
    for (int i = from; i < from + count; i += COUNT) {
      largest =
          largest.max(
              DoubleVector.fromArray(DOUBLES, x, i).reinterpretAsLongs().and(Long.MAX_VALUE));
    }
    return largest.reduceLanes(VectorOperators.MAX);
  }

  @Override
  public double greatest(double sign, double[] x, int count) {
    DoubleVector a = DoubleVector.broadcast(DOUBLES, Double.NEGATIVE_INFINITY);
    DoubleVector b = a;
    DoubleVector c = a;
    DoubleVector d = a;
    for (int i = 0; i < count; i += 4 * COUNT) {
      a = a.max(DoubleVector.fromArray(DOUBLES, x, i).mul(sign));
      b = b.max(DoubleVector.fromArray(DOUBLES, x, i + COUNT).mul(sign));
      c = c.max(DoubleVector.fromArray(DOUBLES, x, i + 2 * COUNT).mul(sign));
      d = d.max(DoubleVector.fromArray(DOUBLES, x, i + 3 * COUNT).mul(sign));
    }
    return a.max(b).max(c.max(d)).reduceLanes(VectorOperators.MAX);
  }

  @Override
  public double weightedDot(
      double[] w, int from, double[] x, double centreX, double[] y, double centreY, int count) {
    double total = 0;
    for (int lane = 0; lane < 8; lane += COUNT) {
      DoubleVector parts = DoubleVector.zero(DOUBLES);
      for (int i = lane; i < count; i += 8) {
        parts =
            DoubleVector.fromArray(DOUBLES, x, i)
                .sub(centreX)
                .mul(DoubleVector.fromArray(DOUBLES, w, from + i))
                .fma(DoubleVector.fromArray(DOUBLES, y, i).sub(centreY), parts);
      }
      for (int k = 0; k < COUNT; k++) {
        total += parts.lane(k);
      }
    }
    return total;
  }

  @Override
  public void scale(double a, double[] x, int from, int count) {
    for (int i = from; i < from + count; i += COUNT) {
      DoubleVector.fromArray(DOUBLES, x, i).mul(a).intoArray(x, i);
    }
  }

  @Override
  public void axpy(double a, double[] x, int fromX, double[] y, int fromY, int count) {
    DoubleVector factor = DoubleVector.broadcast(DOUBLES, a);
    for (int i = 0; i < count; i += COUNT) {
      DoubleVector.fromArray(DOUBLES, x, fromX + i)
          .fma(factor, DoubleVector.fromArray(DOUBLES, y, fromY + i))
          .intoArray(y, fromY + i);
    }
  }

  @Override
  public void gather(double[] x, int[] indices, double[] out, int count) {
    for (int i = 0; i < count; i += COUNT) {
      DoubleVector.fromArray(DOUBLES, x, 0, indices, i).intoArray(out, i);
    }
  }
}
