package org.aleator.rng.classical;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.rng.Generator;
import org.osgi.service.component.annotations.Component;

/** x(n) = x(n - 100) - x(n - 37) modulo 2^30, with no values discarded. */
@Component(service = Generator.class)
@Algorithm(
    name = "knuth-taocp",
    summary = "Knuth's subtractive generator, with lags 100 and 37",
    literature = "Knuth (2002), The Art of Computer Programming, section 3.6")
public final class KnuthTaocp implements Generator, ClassicalGenerator {
  private static final int LONG_LAG = 100;
  private static final int SHORT_LAG = 37;
  private static final long MASK = (1L << 30) - 1;

  /**
   * Knuth's seeding of 2002: a polynomial is raised to a power that puts different seeds at least
   * 2^70 steps apart.
   */
  @Override
  public GeneratorRecurrence start(long seed) {
    long[] polynomial = new long[2 * LONG_LAG - 1];
    long doubling = (seed + 2) & (MASK - 1);
    for (int j = 0; j < LONG_LAG; j++) {
      polynomial[j] = doubling;
      doubling = 2 * doubling > MASK ? 2 * doubling - (MASK - 1) : 2 * doubling;
    }
    polynomial[1]++;
    for (long rest = seed & MASK; rest != 0; rest >>= 1) {
      square(polynomial);
      if ((rest & 1) == 1) {
        System.arraycopy(polynomial, 0, polynomial, 1, LONG_LAG);
        polynomial[0] = polynomial[LONG_LAG];
        polynomial[SHORT_LAG] = (polynomial[SHORT_LAG] - polynomial[LONG_LAG]) & MASK;
      }
    }
    for (int t = 1; t < 70; t++) {
      square(polynomial);
    }
    long[] x = new long[LONG_LAG];
    Arrays.setAll(x, j -> polynomial[(j + SHORT_LAG) % LONG_LAG]);
    for (int i = 0; i < 10 * polynomial.length; i++) {
      step(x);
    }
    return new GeneratorRecurrence(x, KnuthTaocp::step, 0x1p30);
  }

  private static void square(long[] x) {
    for (int j = LONG_LAG - 1; j > 0; j--) {
      x[2 * j] = x[j];
      x[2 * j - 1] = 0;
    }
    for (int j = x.length - 1; j >= LONG_LAG; j--) {
      x[j - LONG_LAG + SHORT_LAG] = (x[j - LONG_LAG + SHORT_LAG] - x[j]) & MASK;
      x[j - LONG_LAG] = (x[j - LONG_LAG] - x[j]) & MASK;
    }
  }

  private static long step(long[] x) {
    long oldest = x[0];
    GeneratorRecurrence.push(x, (oldest - x[LONG_LAG - SHORT_LAG]) & MASK);
    return oldest;
  }
}
