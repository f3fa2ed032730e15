package org.aleator.rng.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Named;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.api.rng.Generator;
import org.aleator.rng.classical.Classical;
import org.aleator.rng.classical.Congruence;
import org.aleator.rng.classical.Congruential;
import org.aleator.rng.theory.Cycle;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** The period of a classical generator. */
@Component
@Command(
    name = "rng:period",
    summary = "Find the period of a classical generator from a seed",
    example = "--method lcg --a 7 --c 0 --m 31 --seed 1")
public final class Period implements Operation<Period.Options> {
  public record Options(
      @Option("The generator") Named<Generator> method,
      @Option("Follow the sequence even where number theory gives the period") boolean cycleFinding,
      @Option(value = "The most steps to follow", byDefault = "100000000", min = 1)
          long maxIterations) {}

  private record Unknown(@Nullable Long value, long iterations, Verdict verdict)
      implements Outcome {}

  @Override
  public Object run(Options options, Run run) {
    if (!(options.method().algorithm() instanceof Classical generator)) {
      throw new InputException(
          "The period of "
              + options.method().name()
              + " is too long to follow, and no theorem here gives it. Choose a classical generator, such as --method lcg.");
    }
    if (!options.cycleFinding()
        && generator instanceof Congruential linear
        && linear.congruence().weights().size() == 1) {
      return Cycle.of(
          linear.congruence(), Congruence.unsigned(generator.start(run.seed()).state()[0]), run);
    }
    Optional<Cycle> cycle = Cycle.find(generator, run.seed(), options.maxIterations(), run);
    return cycle.isPresent()
        ? cycle.get()
        : new Unknown(
            null,
            options.maxIterations(),
            Verdict.notConverged(
                "No cycle showed in "
                    + options.maxIterations()
                    + " steps. Raise --max-iterations."));
  }
}
