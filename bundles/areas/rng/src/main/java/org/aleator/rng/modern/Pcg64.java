package org.aleator.rng.modern;

import org.aleator.api.Algorithm;
import org.aleator.api.rng.Generator;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.rng.StreamState;
import org.aleator.rng.streams.BufferedStream;
import org.aleator.rng.streams.SeedSequence;
import org.osgi.service.component.annotations.Component;

/**
 * A 128-bit congruential generator whose halves are xored and rotated. A stream's key gives both
 * its state and its increment.
 */
@Component
@Algorithm(
    name = "pcg64",
    summary = "PCG XSL-RR 128/64, of period 2^128",
    advice = "The generator that NumPy uses by default",
    literature = "O'Neill (2014)")
public final class Pcg64 implements Generator {
  private static final long HIGH = 0x2360ed051fc65da4L;
  private static final long LOW = 0x4385df649fccf645L;

  /** The state is the value and the odd increment, each with its upper word first. */
  @Override
  public BufferedStream stream(long seed, long... path) {
    long[] state = SeedSequence.of(seed, path);
    state[3] |= 1;
    return new BufferedStream("pcg64", state, Pcg64::fill);
  }

  @Override
  public RandomStream restore(StreamState state) {
    return stream(0).restore(state);
  }

  private static void fill(long[] state, long[] out) {
    long high = state[0];
    long low = state[1];
    for (int i = 0; i < out.length; i++) {
      high = high * LOW + low * HIGH + WideProducts.high(low, LOW) + state[2];
      low = low * LOW + state[3];
      high += Long.compareUnsigned(low, state[3]) < 0 ? 1 : 0;
      out[i] = Long.rotateRight(high ^ low, (int) (high >>> 58));
    }
    state[0] = high;
    state[1] = low;
  }
}
