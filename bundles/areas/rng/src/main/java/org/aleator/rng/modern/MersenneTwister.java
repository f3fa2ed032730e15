package org.aleator.rng.modern;

import java.util.Arrays;
import java.util.function.LongSupplier;
import org.aleator.api.Algorithm;
import org.aleator.api.rng.Generator;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.rng.StreamState;
import org.aleator.rng.streams.BufferedStream;
import org.aleator.rng.streams.SeedSequence;
import org.osgi.service.component.annotations.Component;

/** The 32-bit Mersenne twister. A word of the stream is two of its outputs, the first on top. */
@Component
@Algorithm(
    name = "mt19937",
    summary = "The Mersenne twister, of period 2^19937 - 1",
    advice = "To reproduce the numbers of other software",
    literature = "Matsumoto and Nishimura (1998)")
public final class MersenneTwister implements Generator {
  private static final int N = 624;
  private static final int M = 397;

  @Override
  public BufferedStream stream(long seed, long... path) {
    return new BufferedStream(
        "mt19937",
        start(seed, path),
        (x, out) -> Arrays.setAll(out, i -> (next(x) << 32) | next(x)));
  }

  @Override
  public RandomStream restore(StreamState state) {
    return stream(0).restore(state);
  }

  @Override
  public LongSupplier raw(long seed) {
    long[] x = start(seed);
    return () -> next(x);
  }

  /**
   * The N words and then the position. A seed of 32 bits starts the root stream as its authors'
   * 2002 code does; any other stream's whole state comes from its key.
   */
  private static long[] start(long seed, long... path) {
    long[] x = new long[N + 1];
    if (path.length == 0 && (seed >>> 32) == 0) {
      x[0] = seed;
      for (int i = 1; i < N; i++) {
        x[i] = (1812433253 * (x[i - 1] ^ (x[i - 1] >>> 30)) + i) & 0xffffffffL;
      }
    } else {
      long[] key = SeedSequence.of(seed, path);
      for (int i = 0; i < N; i++) {
        key = i % 8 == 0 ? SeedSequence.child(key, -1) : key;
        x[i] = (key[i % 8 / 2] >>> (32 * (i & 1))) & 0xffffffffL;
      }
    }
    return x;
  }

  private static long next(long[] x) {
    int i = (int) x[N];
    int following = i + 1 == N ? 0 : i + 1;
    x[N] = following;
    long joined = (x[i] & 0x80000000L) | (x[following] & 0x7fffffffL);
    x[i] = x[i < N - M ? i + M : i + M - N] ^ (joined >>> 1) ^ (-(joined & 1) & 0x9908b0dfL);
    long y = x[i] ^ (x[i] >>> 11);
    y ^= (y << 7) & 0x9d2c5680L;
    y ^= (y << 15) & 0xefc60000L;
    return y ^ (y >>> 18);
  }
}
