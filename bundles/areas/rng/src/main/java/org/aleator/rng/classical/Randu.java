package org.aleator.rng.classical;

import org.aleator.api.Algorithm;
import org.aleator.api.rng.Generator;
import org.osgi.service.component.annotations.Component;

/** IBM's generator of the 1960s. */
@Component(service = Generator.class)
@Algorithm(
    name = "randu",
    summary = "x becomes 65539 x modulo 2^31, from an odd seed",
    literature = "IBM (1968); Marsaglia (1968)",
    caution = "It is known to be poor: its triples lie on 15 planes.")
public final class Randu implements Generator, Congruential {
  @Override
  public Congruence congruence() {
    return Congruence.multiplicative(65539, 1L << 31);
  }
}
