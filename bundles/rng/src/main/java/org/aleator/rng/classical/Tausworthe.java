package org.aleator.rng.classical;

import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.rng.Generator;
import org.osgi.service.component.annotations.Component;

/**
 * Successive stretches of the bit sequence b(n + p) = b(n + q) xor b(n). The seed's low p bits are
 * its first, the highest leading.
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
    @Option(value = "The bits in a word", min = 1, max = 64) int bits)
    implements Generator, Classical {
  /** With the defaults. */
  public Tausworthe() {
    this(31, 13, 32);
  }

  @Override
  public Recurrence start(long seed) {
    long mask = -1L >>> (64 - p);
    if (q >= p || (seed & mask) == 0) {
      throw new InputException(
          "tausworthe needs --q under --p, and a seed whose low p bits are not all 0.");
    }
    return new Recurrence(
        new long[] {seed & mask},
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
