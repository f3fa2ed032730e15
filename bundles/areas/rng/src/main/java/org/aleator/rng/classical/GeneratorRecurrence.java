package org.aleator.rng.classical;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.aleator.api.InputException;

/**
 * A classical generator at work.
 *
 * @param state all that it remembers, in a form that recurs exactly when the sequence does
 * @param step advances the state, and returns the output as an unsigned integer
 * @param modulus the bound of the outputs
 */
public record GeneratorRecurrence(long[] state, ToLongFunction<long[]> step, double modulus) {
  /** The next output. */
  public long next() {
    return step.applyAsLong(state);
  }

  /** The next output over the modulus, moved inside if it is 0 or rounds to 1. */
  double uniform() {
    long x = next();
    double size = x == 0 ? 0.5 : x > 0 ? (double) x : (double) (x >>> 1) * 2;
    return Math.min(size / modulus, 1 - 0x1p-53);
  }

  /** Drops the oldest value of a state, which is the first, and returns the one that it appends. */
  static long push(long[] state, long newest) {
    System.arraycopy(state, 1, state, 0, state.length - 1);
    state[state.length - 1] = newest;
    return newest;
  }

  /** The state that the user gave, or else the one from the seed. */
  static long[] given(Optional<double[]> start, long[] seeded, double modulus) {
    if (start.isEmpty()) {
      return seeded;
    }
    double[] values = start.get();
    if (values.length != seeded.length
        || Arrays.stream(values)
            .anyMatch(x -> !(x >= 0 && x < Math.min(modulus, 0x1p53)) || x != Math.rint(x))
        || Arrays.stream(values).sum() == 0) {
      throw new InputException(
          "--start must be "
              + seeded.length
              + " whole numbers under "
              + (long) modulus
              + ", not all 0; not "
              + Arrays.toString(values)
              + ".");
    }
    return Arrays.stream(values).mapToLong(x -> (long) x).toArray();
  }
}
