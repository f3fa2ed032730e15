package org.aleator.rng.classical;

import java.math.BigInteger;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.ConvertedBy;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.function.UnivariateFunction;
import org.aleator.api.rng.Generator;
import org.aleator.rng.streams.SeedSequence;
import org.osgi.service.component.annotations.Component;

/**
 * x becomes f(x) modulo m. With m = 1 it is a map of fractions, whose raw outputs are multiples of
 * 2^-53; otherwise one of whole numbers.
 */
@Component(service = Generator.class)
@Algorithm(
    name = "iterated-map",
    summary = "x becomes a formula of x, modulo m",
    advice = "To see why a complicated rule is not a random one",
    literature = "von Neumann (1951)",
    caution = "A map chosen at random has short cycles, and need not be uniform.")
public record IteratedMap(
    @Option("The next value as a formula in x; (x + pi)^5 if none is given") Optional<Rule> map,
    @Option("The modulus, up to 2^64") BigInteger m,
    @Option("The starting state, in place of the seed's") Optional<double[]> start)
    implements Generator, ClassicalGenerator {
  /** A map, which options write as a formula. */
  @ConvertedBy("map")
  public record Rule(UnivariateFunction function) {}

  /** With the defaults. */
  public IteratedMap() {
    this(Optional.empty(), BigInteger.ONE, Optional.empty());
  }

  @Override
  public GeneratorRecurrence start(long seed) {
    if (m.signum() < 1 || m.bitLength() > 53 || start.filter(x -> x.length != 1).isPresent()) {
      throw new InputException(
          "iterated-map works in doubles: it needs --m from 1 to 2^53 - 1, and one number as --start.");
    }
    UnivariateFunction f = map.map(Rule::function).orElse(x -> StrictMath.pow(x + Math.PI, 5));
    double modulus = m.doubleValue();
    double unit = modulus == 1 ? 0x1p53 : 1;
    double seeded =
        modulus == 1
            ? (double) (SeedSequence.words(seed, 1)[0] >>> 11) / unit
            : (double) Math.floorMod(seed, m.longValue());
    return new GeneratorRecurrence(
        new long[] {Double.doubleToLongBits(start.map(x -> x[0]).orElse(seeded))},
        state -> {
          double x = Double.longBitsToDouble(state[0]);
          double y = f.value(x);
          if (!Double.isFinite(y) || (modulus > 1 && Math.abs(y) > 0x1p53)) {
            throw new InputException(
                "The map takes " + x + " to " + y + ", which a double does not hold exactly.");
          }
          y = (modulus == 1 ? y : Math.floor(y)) % modulus;
          y = y < 0 ? y + modulus : Math.abs(y);
          state[0] = Double.doubleToLongBits(y);
          return (long) (y * unit);
        },
        modulus * unit);
  }
}
