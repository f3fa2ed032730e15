package org.aleator.rng.classical;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.rng.Generator;
import org.aleator.rng.streams.SeedSequence;
import org.osgi.service.component.annotations.Component;

/**
 * A shift register with shifts 15 and 17, xored with the congruential generator 69069 x modulo
 * 2^32. The state is those two, in that order.
 */
@Component(service = Generator.class)
@Algorithm(
    name = "super-duper",
    summary = "A congruential generator xored with a shift register",
    literature = "Marsaglia, Ananthanarayanan and Paul (1973)",
    caution = "It fails modern tests.")
public record SuperDuper(
    @Option("The starting state, in place of the seed's") Optional<double[]> start)
    implements Generator, ClassicalGenerator {
  /** With the defaults. */
  public SuperDuper() {
    this(Optional.empty());
  }

  /** The register must not be 0, and the congruential part must be odd. */
  @Override
  public GeneratorRecurrence start(long seed) {
    long[] seeded =
        Arrays.stream(SeedSequence.words(seed, 2)).map(word -> (word >>> 32) | 1).toArray();
    return new GeneratorRecurrence(
        GeneratorRecurrence.given(start, seeded, 0x1p32),
        x -> {
          x[0] ^= x[0] >>> 15;
          x[0] = (x[0] ^ (x[0] << 17)) & 0xffffffffL;
          x[1] = (69069 * x[1]) & 0xffffffffL;
          return x[0] ^ x[1];
        },
        0x1p32);
  }
}
