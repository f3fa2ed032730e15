package org.aleator.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Each SIMD loop gives its scalar twin's bits, from its first call until it is compiled. */
class TwinsTest {
  private static final double[] EDGES = {
    0,
    -0.0,
    1,
    -1,
    Double.NaN,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY,
    Double.MIN_VALUE,
    Double.MIN_NORMAL,
    Double.MAX_VALUE,
    709.78,
    709.79,
    -745.1,
    -745.2,
    -708.5,
    1e-310
  };

  @Property(tries = 200, seed = "1")
  void agreeWhileCold(
      @ForAll long seed,
      @ForAll @IntRange(max = 20) int size,
      @ForAll @IntRange(max = 9) int from) {
    compare(new SplittableRandom(seed), 32 * size, from);
  }

  @Test
  void agreeOnceCompiled() {
    SplittableRandom random = new SplittableRandom(2);
    for (int round = 0; round < 15_000; round++) {
      compare(random, 256, round % 5);
    }
  }

  private static void compare(SplittableRandom random, int n, int from) {
    double[] x =
        random
            .doubles(n + from + 1)
            .map(u -> (u - 0.5) * Math.scalb(1.0, random.nextInt(12)))
            .toArray();
    double[] wild =
        random
            .longs(n + from)
            .mapToDouble(b -> b % 7 == 0 ? EDGES[(int) (b >>> 60)] : Double.longBitsToDouble(b))
            .toArray();
    int[] indices = random.ints(n, 0, x.length).toArray();
    long[] state = random.longs(32).toArray();
    int bound = 1 + (random.nextInt(Integer.MAX_VALUE) >> random.nextInt(31));
    same(
        vectors(new SimdVectors(), x, indices, from),
        vectors(new ScalarVectors(), x, indices, from));
    same(
        elementary(new SimdElementary(), x, from, n),
        elementary(new ScalarElementary(), x, from, n));
    same(
        elementary(new SimdElementary(), wild, from, n),
        elementary(new ScalarElementary(), wild, from, n));
    same(
        random(new SimdRandom(), state.clone(), n, bound),
        random(new ScalarRandom(), state.clone(), n, bound));
  }

  private static void same(Object[] simd, Object[] scalar) {
    assertThat(Arrays.deepEquals(simd, scalar)).isTrue();
  }

  private static Object[] vectors(VectorLoops loops, double[] x, int[] indices, int from) {
    int n = indices.length;
    double[] y = new double[x.length];
    loops.gather(x, indices, y, n);
    loops.axpy(0.3, x, from, y, 1, n);
    loops.scale(0.7, y, from, n);
    return new Object[] {
      y,
      loops.largestBits(x, from, n),
      loops.weightedDot(y, from, x, 0.1, y, 7, n),
      loops.greatest(1, x, n),
      loops.greatest(-1, x, n),
      loops.sum(x, from, n),
      loops.dot(x, from, y, 1, n),
      loops.centredDot(x, 0.1, y, 7, from, n)
    };
  }

  private static Object[] elementary(ElementaryLoops loops, double[] x, int from, int n) {
    double[] out = new double[2 * n];
    loops.exp(x, from, out, 0, n);
    for (int i = 0; i < n; i += 8) {
      if (loops.log(1, x, from + i, out, n + i, 8) < 8) {
        new ScalarElementary().log(1, x, from + i, out, n + i, 8);
      }
    }
    double[] positive =
        Arrays.stream(x)
            .map(
                v ->
                    Double.isNaN(v)
                        ? 0.5
                        : Math.max(Double.MIN_NORMAL, Math.min(Double.MAX_VALUE, Math.abs(v))))
            .toArray();
    return new Object[] {out, loops.log(-2, positive, from, positive, from, n), positive};
  }

  private static Object[] random(RandomLoops loops, long[] state, int n, int bound) {
    long[] bits = new long[2 * n];
    double[] x = new double[2 * n];
    int[] indices = new int[2 * n];
    loops.xoshiro(state, bits);
    loops.uniforms(bits, 0, x, 0, 2 * n);
    double[] uniforms = x.clone();
    new ScalarElementary().log(-2, x, 0, x, 0, n);
    loops.rotate(x, 0, n, n);
    boolean redraw = loops.bounded(bits, n, indices, 0, n, bound, (1L << 32) % bound);
    return new Object[] {state, bits, uniforms, x, indices, redraw};
  }

  @Test
  void theScalarTwinServesUntilTheOtherIsFaster() throws InterruptedException {
    Twin<Long> twin =
        new Twin<>(2_000_000L, () -> 0L, java.util.concurrent.locks.LockSupport::parkNanos);
    assertThat(twin.get(1000)).isEqualTo(2_000_000L);
    for (int wait = 0; wait < 3000 && twin.get(1_000_000_000) != 0; wait++) {
      Thread.sleep(10);
    }
    assertThat(twin.get(0)).isZero();
  }
}
