package org.aleator.rng.modern;

import org.aleator.api.Algorithm;
import org.aleator.api.rng.Generator;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.rng.StreamState;
import org.aleator.rng.streams.BufferedStream;
import org.aleator.rng.streams.SeedSequence;
import org.osgi.service.component.annotations.Component;

/**
 * Philox4x64-10, which enciphers a counter. A stream's 256-bit key is the cipher's key and the
 * counter's upper half, so that no two streams share an input.
 */
@Component
@Algorithm(
    name = "philox",
    summary = "The counter-based Philox4x64-10",
    advice = "When streams must provably never overlap",
    literature = "Salmon, Moraes, Dror and Shaw (2011)")
public final class Philox implements Generator {
  private static final long FIRST = 0xd2e7470ee14c6c93L;
  private static final long SECOND = 0xca5a826395121157L;

  /** The state is the four words of the counter, least first, and the two of the key. */
  @Override
  public BufferedStream stream(long seed, long... path) {
    long[] key = SeedSequence.of(seed, path);
    return new BufferedStream(
        "philox", new long[] {0, 0, key[2], key[3], key[0], key[1]}, Philox::fill);
  }

  @Override
  public RandomStream restore(StreamState state) {
    return stream(0).restore(state);
  }

  private static void fill(long[] state, long[] out) {
    for (int i = 0; i < out.length; i += 4) {
      long a = state[0];
      long b = state[1];
      long c = state[2];
      long d = state[3];
      for (int round = 0; round < 10; round++) {
        long nextA = WideProducts.high(SECOND, c) ^ b ^ (state[4] + round * 0x9e3779b97f4a7c15L);
        b = SECOND * c;
        c = WideProducts.high(FIRST, a) ^ d ^ (state[5] + round * 0xbb67ae8584caa73bL);
        d = FIRST * a;
        a = nextA;
      }
      out[i] = a;
      out[i + 1] = b;
      out[i + 2] = c;
      out[i + 3] = d;
      state[0]++;
      state[1] += state[0] == 0 ? 1 : 0;
    }
  }
}
