package org.aleator.rng.classical;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.rng.Generator;
import org.osgi.service.component.annotations.Component;

/** x becomes a x + c modulo m. The defaults are Knuth's for MMIX. */
@Component(service = Generator.class)
@Algorithm(
    name = "lcg",
    summary = "Linear congruential: x becomes a x + c modulo m",
    advice = "For study; see rng:period and rng:lattice",
    literature = "Lehmer (1951)")
public record Lcg(
    @Option(value = "The multiplier", min = 0) BigInteger a,
    @Option(value = "The increment", min = 0) Optional<BigInteger> c,
    @Option("The modulus, up to 2^64") BigInteger m)
    implements Generator, Congruential {
  private static final BigInteger MULTIPLIER = new BigInteger("6364136223846793005");
  private static final BigInteger INCREMENT = new BigInteger("1442695040888963407");

  /** With the defaults. The increment is 0 if the multiplier is given and it is not. */
  public Lcg() {
    this(MULTIPLIER, Optional.empty(), BigInteger.ONE.shiftLeft(64));
  }

  @Override
  public Congruence congruence() {
    BigInteger increment = c.orElse(a.equals(MULTIPLIER) ? INCREMENT : BigInteger.ZERO);
    return new Congruence(List.of(a), m.signum() > 0 ? increment.mod(m) : increment, m);
  }
}
