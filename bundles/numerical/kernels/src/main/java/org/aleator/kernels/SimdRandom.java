package org.aleator.kernels;

import static jdk.incubator.vector.VectorOperators.FMA;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.aleator.kernels.Lanes.COUNT;
import static org.aleator.kernels.Lanes.DOUBLES;
import static org.aleator.kernels.Lanes.LONGS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/** The twin of {@link ScalarRandom}, which explains the steps. */
final class SimdRandom implements RandomLoops {

  /** Rotations are written as two shifts, since JDK 17 has no vector instruction for them. */
  @Override
  public void xoshiro(long[] state, long[] out) {
    for (int lane = 0; lane < 8; lane += COUNT) {
      LongVector a = LongVector.fromArray(LONGS, state, lane);
      LongVector b = LongVector.fromArray(LONGS, state, lane + 8);
      LongVector c = LongVector.fromArray(LONGS, state, lane + 16);
      LongVector d = LongVector.fromArray(LONGS, state, lane + 24);
      for (int i = lane; i < out.length; i += 8) {
        LongVector sum = a.add(d);
        sum.lanewise(LSHL, 23).or(sum.lanewise(LSHR, 41)).add(a).intoArray(out, i);
        LongVector shifted = b.lanewise(LSHL, 17);
        c = c.lanewise(XOR, a);
        d = d.lanewise(XOR, b);
        b = b.lanewise(XOR, c);
        a = a.lanewise(XOR, d);
        c = c.lanewise(XOR, shifted);
        d = d.lanewise(LSHL, 45).or(d.lanewise(LSHR, 19));
      }
      a.intoArray(state, lane);
      b.intoArray(state, lane + 8);
      c.intoArray(state, lane + 16);
      d.intoArray(state, lane + 24);
    }
  }

  @Override
  public void uniforms(long[] bits, int from, double[] out, int to, int count) {
    for (int i = 0; i < count; i += COUNT) {
      LongVector word = LongVector.fromArray(LONGS, bits, from + i);
      word.lanewise(LSHR, 12)
          .or(ElementaryLoops.ONE)
          .reinterpretAsDoubles()
          .sub(ALMOST_ONE)
          .intoArray(out, to + i);
    }
  }

  @Override
  public boolean bounded(
      long[] bits, int from, int[] out, int to, int count, int bound, long uneven) {
    LongVector factor = LongVector.broadcast(LONGS, bound);
    LongVector limit = LongVector.broadcast(LONGS, uneven);
    LongVector signs = LongVector.zero(LONGS);
    for (int i = 0; i < count; i += COUNT) {
      LongVector word = LongVector.fromArray(LONGS, bits, from + i);
      LongVector low = word.and(LOW_HALF).mul(factor);
      LongVector high = word.lanewise(LSHR, 32).mul(factor);
      low.lanewise(LSHR, 32).or(high.and(~LOW_HALF)).reinterpretAsInts().intoArray(out, to + 2 * i);
      signs = signs.or(low.and(LOW_HALF).sub(limit).or(high.and(LOW_HALF).sub(limit)));
    }
    return signs.reduceLanes(OR) < 0;
  }

  @Override
  public void rotate(double[] x, int radii, int angles, int count) {
    for (int i = 0; i < count; i += COUNT) {
      DoubleVector v = DoubleVector.fromArray(DOUBLES, x, angles + i).sub(0.5);
      DoubleVector z = v.mul(v);
      DoubleVector w = z.mul(z);
      DoubleVector s =
          w.lanewise(FMA, S13, z.fma(S11, S9)).fma(w, z.fma(S7, S5)).fma(w, z.fma(S3, S1)).mul(v);
      DoubleVector c =
          w.lanewise(FMA, C12, z.fma(C10, C8)).fma(w, z.fma(C6, C4)).fma(w, z.fma(C2, 1));
      DoubleVector sin2 = s.add(s).mul(c);
      DoubleVector cos2 = c.sub(s).mul(c.add(s));
      DoubleVector radius = DoubleVector.fromArray(DOUBLES, x, radii + i).sqrt();
      cos2.sub(sin2).mul(cos2.add(sin2)).mul(radius).intoArray(x, radii + i);
      sin2.add(sin2).mul(cos2).mul(radius).intoArray(x, angles + i);
    }
  }
}
