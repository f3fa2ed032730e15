package org.aleator.rng.modern;

import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.rng.Generator;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.rng.StreamState;
import org.aleator.kernels.RandomBits;
import org.aleator.rng.streams.BufferedStream;
import org.aleator.rng.streams.SeedSequence;
import org.osgi.service.component.annotations.Component;

/**
 * Eight xoshiro256++ generators that take turns, so that one SIMD step advances all. The first,
 * which gives every eighth word, is the reference generator seeded by SplitMix64.
 */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "xoshiro256pp",
    summary = "Eight interleaved xoshiro256++ generators, each of period 2^256 - 1",
    advice = "The fastest here, and fit for any statistical work",
    literature = "Blackman and Vigna (2021)")
public final class Xoshiro256PlusPlus implements Generator {
  @Override
  public RandomStream restore(StreamState state) {
    return stream(0).restore(state);
  }

  @Override
  public BufferedStream stream(long seed, long... path) {
    long[] key = SeedSequence.of(seed, path);
    long[] state = new long[4 * RandomBits.LANES];
    for (int lane = 0; lane < RandomBits.LANES; lane++) {
      // Paths have no negative steps, so a lane's key is never that of another stream.
      long[] words = lane == 0 ? key : SeedSequence.child(key, -lane);
      for (int word = 0; word < 4; word++) {
        state[RandomBits.LANES * word + lane] = words[word];
      }
    }
    return new BufferedStream("xoshiro256pp", state, RandomBits::xoshiro);
  }
}
