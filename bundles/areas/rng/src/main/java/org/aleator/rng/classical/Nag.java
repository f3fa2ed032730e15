package org.aleator.rng.classical;

import org.aleator.api.Algorithm;
import org.aleator.api.rng.Generator;
import org.osgi.service.component.annotations.Component;

/** The basic generator of the NAG library. */
@Component(service = Generator.class)
@Algorithm(
    name = "nag",
    summary = "x becomes 13^13 x modulo 2^59, from an odd seed",
    literature = "Numerical Algorithms Group, G05CAF")
public final class Nag implements Generator, Congruential {
  @Override
  public Congruence congruence() {
    return Congruence.multiplicative(302875106592253L, 1L << 59);
  }
}
