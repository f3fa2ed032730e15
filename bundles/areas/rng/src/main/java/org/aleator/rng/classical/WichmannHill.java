package org.aleator.rng.classical;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.rng.Generator;
import org.osgi.service.component.annotations.Component;

/**
 * The sum of three small generators, modulo 1. The raw output is that sum over their common
 * denominator, which Zeisel (1986) showed to be itself congruential.
 */
@Component(service = Generator.class)
@Algorithm(
    name = "wichmann-hill",
    summary = "The sum of three small congruential generators",
    literature = "Wichmann and Hill (1982), AS 183")
public record WichmannHill(
    @Option("The starting state, in place of the seed's") Optional<double[]> start)
    implements Generator, ClassicalGenerator {
  private static final long[] MULTIPLIERS = {171, 172, 170};
  private static final long[] MODULI = {30269, 30307, 30323};
  private static final long PRODUCT = MODULI[0] * MODULI[1] * MODULI[2];

  /** With the defaults. */
  public WichmannHill() {
    this(Optional.empty());
  }

  /**
   * The authors ask for three numbers from 1 to 30,000. A seed in that range is all three; any
   * other gives its digits in that base.
   */
  @Override
  public GeneratorRecurrence start(long seed) {
    long[] x = new long[3];
    long rest = (seed - 1) & Long.MAX_VALUE;
    for (int k = 0; k < 3; k++, rest /= 30_000) {
      x[k] = seed >= 1 && seed <= 30_000 ? seed : 1 + rest % 30_000;
    }
    return new GeneratorRecurrence(
        GeneratorRecurrence.given(start, x, (double) MODULI[2]),
        WichmannHill::step,
        (double) PRODUCT);
  }

  private static long step(long[] x) {
    long sum = 0;
    for (int k = 0; k < 3; k++) {
      x[k] = x[k] * MULTIPLIERS[k] % MODULI[k];
      sum += x[k] * (PRODUCT / MODULI[k]);
    }
    return sum % PRODUCT;
  }
}
