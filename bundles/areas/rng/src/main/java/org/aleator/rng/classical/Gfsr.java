package org.aleator.rng.classical;

import org.aleator.api.Algorithm;
import org.aleator.api.rng.Generator;
import org.osgi.service.component.annotations.Component;

/** Words of 31 bits with x(n + 98) = x(n + 27) xor x(n). */
@Component(service = Generator.class)
@Algorithm(
    name = "gfsr",
    summary = "The generalised feedback shift register (98, 27)",
    literature = "Lewis and Payne (1973)",
    caution = "Its words are linearly dependent in threes, and it fails modern tests.")
public final class Gfsr implements Generator, ClassicalGenerator {
  private static final int P = 98;
  private static final int Q = 27;
  private static final int BITS = 31;

  /**
   * As the authors start it: a column of ones, each further column 100 P steps behind the last, and
   * 5,000 P steps to warm up. They have no seed; ours flips bits of that first column, and seed 1
   * flips none.
   */
  @Override
  public GeneratorRecurrence start(long seed) {
    long[] x = new long[P];
    for (int column = 0; column < BITS; column++) {
      for (int i = 0; i < P; i++) {
        long bit = i < Long.SIZE ? 1 ^ (((seed - 1) >>> i) & 1) : 1;
        x[i] = (x[i] >>> 1) | (bit << (BITS - 1));
      }
      advance(x, 100);
    }
    advance(x, 5000);
    return new GeneratorRecurrence(
        x, state -> GeneratorRecurrence.push(state, state[0] ^ state[Q]), 0x1p31);
  }

  /** Takes P steps in each round, in place. */
  private static void advance(long[] x, int rounds) {
    for (int i = 0; i < rounds * P; i++) {
      x[i % P] ^= x[(i + Q) % P];
    }
  }
}
