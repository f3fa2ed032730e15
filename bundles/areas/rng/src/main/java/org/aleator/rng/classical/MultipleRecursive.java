package org.aleator.rng.classical;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.rng.Generator;
import org.aleator.rng.streams.SeedSequence;
import org.osgi.service.component.annotations.Component;

/** A weighted sum of the last k values, modulo m. */
@Component(service = Generator.class)
@Algorithm(
    name = "multiple-recursive",
    summary = "A weighted sum of the last k values, modulo m",
    literature = "L'Ecuyer, Blouin and Couture (1993)")
public record MultipleRecursive(
    @Option("The weights of the last values, the latest first") double[] weights,
    @Option("The modulus, up to 2^64") BigInteger m,
    @Option("The starting state, in place of the seed's") Optional<double[]> start)
    implements Generator, Congruential {
  /** With the defaults. */
  public MultipleRecursive() {
    this(
        new double[] {107374182, 0, 0, 0, 104480},
        BigInteger.valueOf(Integer.MAX_VALUE),
        Optional.empty());
  }

  @Override
  public Congruence congruence() {
    if (weights.length == 0
        || Arrays.stream(weights).anyMatch(a -> a != Math.rint(a) || Math.abs(a) >= 0x1p53)) {
      throw new InputException(
          "--weights must be whole numbers under 2^53, not " + Arrays.toString(weights) + ".");
    }
    return new Congruence(
        Arrays.stream(weights).mapToObj(a -> BigInteger.valueOf((long) a)).toList(),
        BigInteger.ZERO,
        m);
  }

  @Override
  public GeneratorRecurrence start(long seed) {
    Congruence congruence = congruence();
    long[] seeded = SeedSequence.words(seed, weights.length);
    seeded[0] = 1;
    return congruence.from(
        GeneratorRecurrence.given(
            start, weights.length == 1 ? new long[] {seed} : seeded, m.doubleValue()));
  }
}
