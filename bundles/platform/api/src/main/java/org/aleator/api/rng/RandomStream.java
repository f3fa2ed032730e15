package org.aleator.api.rng;

import java.util.random.RandomGenerator;
import org.aleator.api.InputException;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A sequence of random values, for one thread. Only {@link #nextLong} has to be written. The same
 * calls on the same stream give the same bits; a bulk call need not give what single calls would.
 */
@ConsumerType
@FunctionalInterface
public interface RandomStream extends RandomGenerator {
  /** Sixty-four random bits. */
  @Override
  long nextLong();

  /** The same as {@link #uniform}. */
  @Override
  default double nextDouble() {
    return uniform();
  }

  /** The same as {@link #normal}. */
  @Override
  default double nextGaussian() {
    return normal();
  }

  @Override
  default double nextGaussian(double mean, double sd) {
    if (sd < 0) {
      throw new InputException("A standard deviation cannot be negative, and this is " + sd + ".");
    }
    return mean + sd * normal();
  }

  /** The same as {@link #index}. */
  @Override
  default int nextInt(int bound) {
    return index(bound);
  }

  /** A uniform value strictly between 0 and 1. */
  default double uniform() {
    return ((nextLong() >>> 12) + 0.5) * 0x1p-52;
  }

  /** A standard normal value. */
  default double normal() {
    return Math.sqrt(-2 * StrictMath.log(uniform())) * StrictMath.cos(2 * Math.PI * uniform());
  }

  /** A whole number from 0 to bound - 1, each exactly as likely; by Lemire's (2019) method. */
  default int index(int bound) {
    if (bound < 1) {
      throw new InputException("The bound of a random index must be positive, not " + bound + ".");
    }
    long product = (nextLong() >>> 32) * bound;
    if ((product & 0xffffffffL) < bound) {
      long uneven = (1L << 32) % bound;
      for (int tries = 0; (product & 0xffffffffL) < uneven; tries++) {
        if (tries == 1000) {
          throw new IllegalStateException(
              "The generator is stuck: 1000 values in a row were rejected.");
        }
        product = (nextLong() >>> 32) * bound;
      }
    }
    return (int) (product >>> 32);
  }

  /**
   * Whether this stands for quasi-random points; see {@link Points#stream}. Each call then uses up
   * a coordinate, so a variate must be made by inversion, and many variates by one bulk call.
   */
  default boolean isQuasiRandom() {
    return false;
  }

  /**
   * All that is needed to go on from here with the same bits, buffered values included.
   *
   * @throws InputException if the generator cannot save its state
   */
  default StreamState save() {
    throw new InputException(
        "This generator cannot save its state. Choose one that can, such as xoshiro256pp.");
  }

  /** Fills the first count places with random bits. */
  default void longs(long[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = nextLong();
    }
  }

  /** Fills the first count places with uniform values. */
  default void uniforms(double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = uniform();
    }
  }

  /** Fills the first count places with standard normal values. */
  default void normals(double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = normal();
    }
  }

  /** Fills the first count places with whole numbers from 0 to bound - 1. */
  default void indices(int[] out, int count, int bound) {
    for (int i = 0; i < count; i++) {
      out[i] = index(bound);
    }
  }
}
