package org.aleator.rng.classical;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.rng.Generator;
import org.aleator.rng.streams.SeedSequence;
import org.osgi.service.component.annotations.Component;

/**
 * Successive stretches of the bit sequence b(n + p) = b(n + q) xor b(n). The state is its last p
 * bits, the oldest highest. A seed is stirred first, since a sparse state stays sparse for long.
 */
@Component(service = Generator.class)
@Algorithm(
    name = "tausworthe",
    summary = "Words cut from the shift-register sequence of x^p + x^q + 1",
    literature = "Tausworthe (1965)",
    caution = "A trinomial's bits are linearly dependent in threes, and it fails modern tests.")
public record Tausworthe(
    @Option(value = "The trinomial's degree", min = 2, max = 63) int p,
    @Option(value = "The trinomial's middle power", min = 1) int q,
    @Option(value = "The bits in a word", min = 1, max = 64) int bits,
    @Option("The starting state, in place of the seed's") Optional<double[]> start)
    implements Generator, ClassicalGenerator {
  /** With the defaults. */
  public Tausworthe() {
    this(31, 13, 32, Optional.empty());
  }

  @Override
  public GeneratorRecurrence start(long seed) {
    long mask = -1L >>> (64 - p);
    if (q >= p) {
      throw new InputException("--q must be less than --p, which is " + p + ", not " + q + ".");
    }
    return new GeneratorRecurrence(
        GeneratorRecurrence.given(
            start, new long[] {(SeedSequence.words(seed, 1)[0] & mask) | 1}, Math.scalb(1.0, p)),
        x -> {
          long word = 0;
          for (int k = 0; k < bits; k++) {
            long bit = ((x[0] >>> (p - 1)) ^ (x[0] >>> (p - 1 - q))) & 1;
            x[0] = ((x[0] << 1) | bit) & mask;
            word = (word << 1) | bit;
          }
          return word;
        },
        Math.scalb(1.0, bits));
  }
}
