package org.aleator.rng.classical;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.rng.Generator;
import org.aleator.rng.streams.SeedSequence;
import org.osgi.service.component.annotations.Component;

/**
 * Two 16-bit multiply-with-carry generators z and w, each with its carry in its upper half. The
 * output is (z &lt;&lt; 16) + w.
 */
@Component(service = Generator.class)
@Algorithm(
    name = "mwc",
    summary = "Two multiply-with-carry generators, with multipliers 36969 and 18000",
    literature = "Marsaglia (1999)")
public record MultiplyWithCarry(
    @Option("The starting state, in place of the seed's") Optional<double[]> start)
    implements Generator, ClassicalGenerator {
  /** With the defaults. */
  public MultiplyWithCarry() {
    this(Optional.empty());
  }

  /** The author asks for any two numbers but the fixed points. */
  @Override
  public GeneratorRecurrence start(long seed) {
    long[] seeded =
        Arrays.stream(SeedSequence.words(seed, 2)).map(word -> 1 + (word >>> 34)).toArray();
    return new GeneratorRecurrence(
        GeneratorRecurrence.given(start, seeded, 0x1p32),
        x -> {
          x[0] = 36969 * (x[0] & 0xffff) + (x[0] >>> 16);
          x[1] = 18000 * (x[1] & 0xffff) + (x[1] >>> 16);
          return ((x[0] << 16) + x[1]) & 0xffffffffL;
        },
        0x1p32);
  }
}
