package org.aleator.rng.classical;

import org.aleator.api.Algorithm;
import org.aleator.api.rng.Generator;
import org.osgi.service.component.annotations.Component;

/** The "minimal standard". */
@Component(service = Generator.class)
@Algorithm(
    name = "minstd",
    summary = "x becomes 16807 x modulo 2^31 - 1",
    literature = "Lewis, Goodman and Miller (1969); Park and Miller (1988)",
    caution = "Its period is only 2^31 - 2, and it fails modern tests.")
public final class Minstd implements Generator, Congruential {
  @Override
  public Congruence congruence() {
    return Congruence.multiplicative(16807, Integer.MAX_VALUE);
  }
}
