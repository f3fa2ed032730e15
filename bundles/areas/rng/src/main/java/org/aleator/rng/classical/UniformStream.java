package org.aleator.rng.classical;

import java.util.function.DoubleSupplier;
import org.aleator.api.rng.RandomStream;

/**
 * A stream in which each uniform value is one output of the generator, so that the generator's
 * faults show as they are.
 */
record UniformStream(DoubleSupplier source) implements RandomStream {
  @Override
  public double uniform() {
    return source.getAsDouble();
  }

  /** The leading 16 bits of four outputs, since the trailing bits of many are poor. */
  @Override
  public long nextLong() {
    long word = 0;
    for (int part = 0; part < 4; part++) {
      word = (word << 16) | (long) (uniform() * 0x1p16);
    }
    return word;
  }
}
