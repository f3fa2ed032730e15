package org.aleator.rng.modern;

import org.aleator.api.Algorithm;
import org.aleator.api.rng.Generator;
import org.aleator.api.rng.RandomStream;
import org.aleator.rng.streams.BufferedStream;
import org.aleator.rng.streams.Keys;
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

  /**
   * A seed of 32 bits starts the root stream as its authors' 2002 code does; any other stream's
   * whole state comes from its key.
   */
  @Override
  public RandomStream stream(long seed, long... path) {
    int[] x = new int[N];
    if (path.length == 0 && seed >>> 32 == 0) {
      x[0] = (int) seed;
      for (int i = 1; i < N; i++) {
        x[i] = 1812433253 * (x[i - 1] ^ (x[i - 1] >>> 30)) + i;
      }
    } else {
      long[] key = Keys.of(seed, path);
      for (int i = 0; i < N; i++) {
        key = i % 8 == 0 ? Keys.child(key, -1) : key;
        x[i] = (int) (key[i % 8 / 2] >>> (32 * (i & 1)));
      }
    }
    int[] position = {0};
    return new BufferedStream(
        out -> {
          for (int i = 0; i < out.length; i++) {
            out[i] = next(x, position[0]) << 32 | next(x, position[0] + 1);
            position[0] = (position[0] + 2) % N;
          }
        });
  }

  private static long next(int[] x, int i) {
    int joined = (x[i] & 0x80000000) | (x[(i + 1) % N] & 0x7fffffff);
    x[i] = x[(i + M) % N] ^ (joined >>> 1) ^ (-(joined & 1) & 0x9908b0df);
    int y = x[i] ^ (x[i] >>> 11);
    y ^= (y << 7) & 0x9d2c5680;
    y ^= (y << 15) & 0xefc60000;
    return Integer.toUnsignedLong(y ^ (y >>> 18));
  }
}
