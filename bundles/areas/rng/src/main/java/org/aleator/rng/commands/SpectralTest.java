package org.aleator.rng.commands;

import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Named;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.rng.Generator;
import org.aleator.rng.classical.Congruential;
import org.aleator.rng.theory.Hyperplanes;
import org.osgi.service.component.annotations.Component;

/** The spectral test. */
@Component
@Command(
    name = "rng:lattice",
    summary = "Find the most widely spaced hyperplanes that hold a congruential generator's tuples",
    example = "--method randu --dimension 3",
    parts = "normal")
public final class SpectralTest implements Operation<SpectralTest.Options> {
  public record Options(
      @Option("The generator") Named<Generator> method,
      @Option(value = "The length of a tuple", byDefault = "3", min = 2, max = 16) int dimension) {}

  @Override
  public Hyperplanes run(Options options, Run run) {
    if (!(options.method().algorithm() instanceof Congruential generator)) {
      throw new InputException(
          "The spectral test needs a congruential generator (lcg, minstd, randu, nag or multiple-recursive), and "
              + options.method().name()
              + " is not one.");
    }
    return Hyperplanes.of(generator.congruence(), options.dimension(), run);
  }
}
