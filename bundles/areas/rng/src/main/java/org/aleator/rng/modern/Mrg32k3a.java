package org.aleator.rng.modern;

import java.util.Arrays;
import java.util.function.LongSupplier;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.rng.Generator;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.rng.StreamState;
import org.aleator.rng.streams.BufferedStream;
import org.aleator.rng.streams.SeedSequence;
import org.osgi.service.component.annotations.Component;

/**
 * The difference of two recursions of order 3. Its range is just short of 32 bits, so a word of the
 * stream takes the low 22 bits of three outputs, with the few that would bias them passed over.
 */
@Component
@Algorithm(
    name = "mrg32k3a",
    summary = "A combined multiple recursive generator, of period 2^191",
    advice = "To reproduce simulation software; seed 12345 is its customary start",
    literature = "L'Ecuyer (1999)")
public final class Mrg32k3a implements Generator {
  private static final long M1 = 4294967087L;
  private static final long M2 = 4294944443L;
  private static final int PART = 22;

  @Override
  public BufferedStream stream(long seed, long... path) {
    return new BufferedStream(
        "mrg32k3a",
        start(seed, path),
        (x, out) -> Arrays.setAll(out, i -> (part(x) << (2 * PART)) | (part(x) << PART) | part(x)));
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
   * A seed that is a valid state word fills all six of the root stream's; any other stream's come
   * from its key.
   */
  private static long[] start(long seed, long... path) {
    long[] x = new long[6];
    if (path.length == 0 && seed > 0 && seed < M2) {
      Arrays.fill(x, seed);
    } else {
      long[] key = SeedSequence.of(seed, path);
      Arrays.setAll(x, i -> 1 + ((key[i / 2] >>> (32 * (i & 1))) & 0xffffffffL) % (M2 - 1));
    }
    return x;
  }

  private static long part(long[] x) {
    for (int tries = 0; tries < 1000; tries++) {
      long value = next(x) - 1;
      if ((value >> PART) < (M1 >> PART)) {
        return value & ((1L << PART) - 1);
      }
    }
    throw new InputException("This is not a valid state of mrg32k3a.");
  }

  /** From 1 to M1. */
  private static long next(long[] x) {
    long first = Math.floorMod(1403580 * x[1] - 810728 * x[0], M1);
    long second = Math.floorMod(527612 * x[5] - 1370589 * x[3], M2);
    x[0] = x[1];
    x[1] = x[2];
    x[2] = first;
    x[3] = x[4];
    x[4] = x[5];
    x[5] = second;
    return first > second ? first - second : first - second + M1;
  }
}
