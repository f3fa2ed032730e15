package org.aleator.kernels;

import static jdk.incubator.vector.VectorOperators.FMA;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.aleator.kernels.Lanes.COUNT;
import static org.aleator.kernels.Lanes.DOUBLES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/** The twin of {@link ScalarElementary}, which explains the steps. */
final class SimdElementary implements ElementaryLoops {
  /** The last bit of the exponent. Added to the bits of infinity or NaN, it turns the sign. */
  private static final long UNIT = 1L << 52;

  @Override
  public void exp(double[] in, int from, double[] out, int to, int count) {
    for (int i = 0; i < count; i += COUNT) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, in, from + i);
      DoubleVector shifted = x.fma(LOG2_E, ROUNDER);
      DoubleVector k = shifted.sub(ROUNDER);
      DoubleVector r = k.lanewise(FMA, -LN2_LOW, k.lanewise(FMA, -LN2_HIGH, x));
      DoubleVector s = r.mul(r);
      DoubleVector middle = r.fma(E7, E6).fma(s, r.fma(E5, E4));
      DoubleVector high = s.lanewise(FMA, E12, r.fma(E11, E10)).fma(s, r.fma(E9, E8));
      DoubleVector p =
          high.fma(s.mul(s), middle)
              .fma(s, r.fma(E3, E2))
              .lanewise(FMA, r, 1.0)
              .lanewise(FMA, r, 1.0);
      LongVector bits = shifted.reinterpretAsLongs();
      LongVector half = bits.lanewise(LSHR, 1);
      DoubleVector value =
          p.mul(half.lanewise(LSHL, 52).reinterpretAsDoubles())
              .mul(bits.sub(half).lanewise(LSHL, 52).reinterpretAsDoubles());
      DoubleVector low = DoubleVector.zero(DOUBLES).blend(value, x.compare(GE, LEAST));
      x.add(Double.POSITIVE_INFINITY).blend(low, x.compare(LE, GREATEST)).intoArray(out, to + i);
    }
  }

  @Override
  public int log(double factor, double[] in, int from, double[] out, int to, int count) {
    for (int i = 0; i < count; i += COUNT) {
      LongVector given = DoubleVector.fromArray(DOUBLES, in, from + i).reinterpretAsLongs();
      if (!given.add(UNIT).compare(GE, 2 * UNIT).allTrue()) {
        return i;
      }
      LongVector bits = given.add(ONE - ROOT_HALF);
      DoubleVector k =
          bits.lanewise(LSHR, 52).or(TWO_TO_52).reinterpretAsDoubles().sub(0x1p52 + 1023);
      DoubleVector f = bits.and(MANTISSA).add(ROOT_HALF).reinterpretAsDoubles().sub(1);
      DoubleVector s = f.div(f.add(2));
      DoubleVector z = s.mul(s);
      DoubleVector w = z.mul(z);
      DoubleVector low = z.fma(L9, L7).fma(w, z.fma(L5, L3));
      DoubleVector p = w.lanewise(FMA, L15, z.fma(L13, L11)).fma(w.mul(w), low);
      DoubleVector halfSquare = f.mul(f).mul(0.5);
      DoubleVector small = s.fma(p.fma(z, halfSquare), k.mul(LN2_LOW));
      k.lanewise(FMA, LN2_HIGH, f.sub(halfSquare.sub(small))).mul(factor).intoArray(out, to + i);
    }
    return count;
  }
}
