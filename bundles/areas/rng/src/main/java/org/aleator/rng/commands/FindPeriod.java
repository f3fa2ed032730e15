package org.aleator.rng.commands;

import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Named;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.rng.Generator;
import org.aleator.rng.classical.ClassicalGenerator;
import org.aleator.rng.theory.PeriodSearch;
import org.osgi.service.component.annotations.Component;

/** The period of a classical generator. */
@Component
@Command(
    name = "rng:period",
    summary = "Find the period of a classical generator from a seed",
    example = "--method lcg --a 7 --c 0 --m 31 --seed 1")
public final class FindPeriod implements Operation<FindPeriod.Options> {
  public record Options(
      @Option("The generator") Named<Generator> method,
      @Option("Follow the sequence even where number theory gives the period") boolean cycleFinding,
      @Option(value = "The most steps to follow", byDefault = "100000000", min = 1)
          long maxIterations) {}

  @Override
  public PeriodSearch run(Options options, Run run) {
    if (!(options.method().algorithm() instanceof ClassicalGenerator generator)) {
      throw new InputException(
          "The period of "
              + options.method().name()
              + " is too long to follow, and no theorem here gives it. Choose a classical generator, such as --method lcg.");
    }

    return PeriodSearch.of(generator, options.cycleFinding(), options.maxIterations(), run);
  }
}
