package org.aleator.rng.classical;

import org.aleator.api.Algorithm;
import org.aleator.api.rng.Generator;
import org.osgi.service.component.annotations.Component;

/** x(n) = x(n - 31) + x(n - 3) modulo 2^32, less its lowest bit. */
@Component(service = Generator.class)
@Algorithm(
    name = "glibc",
    summary = "The additive feedback of the C library's random()",
    advice = "To reproduce the numbers of C programs",
    caution = "Its lags are short, and it fails modern tests.")
public final class Glibc implements Generator, ClassicalGenerator {
  private static final int LAG = 31;

  /** The minimal standard fills the table, and 310 outputs are discarded. */
  @Override
  public GeneratorRecurrence start(long seed) {
    long[] x = new long[LAG];
    long value = (int) seed == 0 ? 1 : (int) seed;
    for (int i = 0; i < LAG; i++) {
      x[(i + LAG - 3) % LAG] = value & 0xffffffffL;
      value = Math.floorMod(16807 * value, Integer.MAX_VALUE);
    }
    GeneratorRecurrence recurrence =
        new GeneratorRecurrence(
            x,
            state ->
                GeneratorRecurrence.push(state, (state[0] + state[LAG - 3]) & 0xffffffffL) >>> 1,
            0x1p31);
    for (int i = 0; i < 10 * LAG; i++) {
      recurrence.next();
    }
    return recurrence;
  }
}
