package org.aleator.kernels;

import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.LT;
import static org.aleator.kernels.Lanes.COUNT;
import static org.aleator.kernels.Lanes.DOUBLES;
import static org.aleator.kernels.Lanes.all;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;

/** The twin of {@link ScalarElementary}, which explains the steps. */
final class SimdElementary implements ElementaryLoops {
  // En is 1 / n!.
  private static final DoubleVector E1 = all(1);
  private static final DoubleVector E2 = all(0.5);
  private static final DoubleVector E3 = all(1.0 / 6);
  private static final DoubleVector E4 = all(1.0 / 24);
  private static final DoubleVector E5 = all(1.0 / 120);
  private static final DoubleVector E6 = all(1.0 / 720);
  private static final DoubleVector E7 = all(1.0 / 5040);
  private static final DoubleVector E8 = all(1.0 / 40320);
  private static final DoubleVector E9 = all(1.0 / 362880);
  private static final DoubleVector E10 = all(1.0 / 3628800);
  private static final DoubleVector E11 = all(1.0 / 39916800);
  private static final DoubleVector E12 = all(1.0 / 479001600);
  private static final DoubleVector E13 = all(1.0 / 6227020800L);

  // Ln is 2 / n.
  private static final DoubleVector L3 = all(2.0 / 3);
  private static final DoubleVector L5 = all(2.0 / 5);
  private static final DoubleVector L7 = all(2.0 / 7);
  private static final DoubleVector L9 = all(2.0 / 9);
  private static final DoubleVector L11 = all(2.0 / 11);
  private static final DoubleVector L13 = all(2.0 / 13);
  private static final DoubleVector L15 = all(2.0 / 15);
  private static final DoubleVector L17 = all(2.0 / 17);
  private static final DoubleVector L19 = all(2.0 / 19);
  private static final DoubleVector L21 = all(2.0 / 21);

  private static final DoubleVector LOW = all(LN2_LOW);
  private static final DoubleVector HIGH = all(LN2_HIGH);
  private static final DoubleVector MINUS_LOW = all(-LN2_LOW);
  private static final DoubleVector MINUS_HIGH = all(-LN2_HIGH);
  private static final DoubleVector FLOOR = all(LEAST);
  private static final DoubleVector CEILING = all(GREATEST);
  private static final DoubleVector TO_BASE_2 = all(LOG2_E);
  private static final DoubleVector SHIFT = all(ROUNDER);
  private static final DoubleVector ZERO = all(0);
  private static final DoubleVector TWO = all(2);
  private static final DoubleVector NORMAL = all(Double.MIN_NORMAL);
  private static final DoubleVector LIFT = all(0x1p54);
  private static final DoubleVector BIAS = all(0x1p52 + 1023);
  private static final DoubleVector LIFTED_BIAS = all(0x1p52 + 1077);
  private static final DoubleVector INFINITY = all(Double.POSITIVE_INFINITY);
  private static final DoubleVector MINUS_INFINITY = all(Double.NEGATIVE_INFINITY);
  private static final DoubleVector NAN = all(Double.NaN);

  @Override
  public void exp(double[] in, int from, double[] out, int to, int count) {
    for (int i = 0; i < count; i += COUNT) {
      DoubleVector given = DoubleVector.fromArray(DOUBLES, in, from + i);
      DoubleVector x =
          given.blend(FLOOR, given.compare(LT, FLOOR)).blend(CEILING, given.compare(GT, CEILING));
      DoubleVector shifted = x.fma(TO_BASE_2, SHIFT);
      DoubleVector k = shifted.sub(SHIFT);
      DoubleVector r = k.fma(MINUS_LOW, k.fma(MINUS_HIGH, x));
      DoubleVector p = r.fma(E13, E12).fma(r, E11).fma(r, E10).fma(r, E9).fma(r, E8).fma(r, E7);
      p = p.fma(r, E6).fma(r, E5).fma(r, E4).fma(r, E3).fma(r, E2).fma(r, E1).fma(r, E1);
      LongVector bits = shifted.reinterpretAsLongs();
      LongVector half = bits.lanewise(LSHR, 1);
      DoubleVector first = half.lanewise(LSHL, 52).reinterpretAsDoubles();
      DoubleVector second = bits.sub(half).lanewise(LSHL, 52).reinterpretAsDoubles();
      p.mul(first).mul(second).intoArray(out, to + i);
    }
  }

  /**
   * The steps of {@link #log} stand here again, since a vector that crosses a call may be boxed.
   * Constants are given as numbers, which stay in registers.
   */
  @Override
  public void logOfUniforms(double factor, double[] x, int from, int count) {
    for (int i = from; i < from + count; i += COUNT) {
      LongVector bits =
          DoubleVector.fromArray(DOUBLES, x, i).reinterpretAsLongs().add(ONE - ROOT_HALF);
      DoubleVector k =
          bits.lanewise(LSHR, 52).or(TWO_TO_52).reinterpretAsDoubles().sub(0x1p52 + 1023);
      DoubleVector f = bits.and(MANTISSA).add(ROOT_HALF).reinterpretAsDoubles().sub(1);
      DoubleVector s = f.div(f.add(2));
      DoubleVector z = s.mul(s);
      DoubleVector w = z.mul(z);
      DoubleVector low = z.fma(2.0 / 9, 2.0 / 7).fma(w, z.fma(2.0 / 5, 2.0 / 3));
      DoubleVector high = z.fma(2.0 / 21, 2.0 / 19).fma(w, z.fma(2.0 / 17, 2.0 / 15));
      DoubleVector p = high.fma(w, z.fma(2.0 / 13, 2.0 / 11)).fma(w.mul(w), low);
      DoubleVector halfSquare = f.mul(f).mul(0.5);
      DoubleVector small = s.fma(p.fma(z, halfSquare), k.mul(LN2_LOW));
      k.fma(HIGH, f.sub(halfSquare.sub(small))).mul(factor).intoArray(x, i);
    }
  }

  @Override
  public void log(double[] in, int from, double[] out, int to, int count) {
    for (int i = 0; i < count; i += COUNT) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, in, from + i);
      VectorMask<Double> tiny = x.compare(LT, NORMAL);
      LongVector bits = x.mul(E1.blend(LIFT, tiny)).reinterpretAsLongs().add(ONE - ROOT_HALF);
      DoubleVector k =
          bits.lanewise(LSHR, 52)
              .or(TWO_TO_52)
              .reinterpretAsDoubles()
              .sub(BIAS.blend(LIFTED_BIAS, tiny));
      DoubleVector f = bits.and(MANTISSA).add(ROOT_HALF).reinterpretAsDoubles().sub(E1);
      DoubleVector s = f.div(f.add(TWO));
      DoubleVector z = s.mul(s);
      DoubleVector w = z.mul(z);
      DoubleVector low = z.fma(L9, L7).fma(w, z.fma(L5, L3));
      DoubleVector high = z.fma(L21, L19).fma(w, z.fma(L17, L15)).fma(w, z.fma(L13, L11));
      DoubleVector p = high.fma(w.mul(w), low);
      DoubleVector halfSquare = f.mul(f).mul(E2);
      DoubleVector small = s.fma(p.fma(z, halfSquare), k.mul(LOW));
      DoubleVector y = k.fma(HIGH, f.sub(halfSquare.sub(small)));
      DoubleVector outside = NAN.blend(MINUS_INFINITY, x.compare(EQ, ZERO));
      outside
          .blend(x.blend(y, x.compare(LT, INFINITY)), x.compare(GT, ZERO))
          .intoArray(out, to + i);
    }
  }
}
