package org.aleator.rng.theory;

import java.util.Optional;
import org.aleator.api.Run;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.rng.classical.ClassicalGenerator;
import org.aleator.rng.classical.Congruence;
import org.aleator.rng.classical.Congruential;
import org.jspecify.annotations.Nullable;

/** What the search for a generator's period found. */
public sealed interface PeriodSearch permits GeneratorCycle, PeriodSearch.Unknown {
  /** No cycle showed. */
  record Unknown(@Nullable Long value, long iterations, Verdict verdict)
      implements PeriodSearch, Outcome {}

  /** By number theory where it applies, unless the sequence is to be followed. */
  static PeriodSearch of(
      ClassicalGenerator generator, boolean cycleFinding, long maxIterations, Run run) {
    if (!cycleFinding
        && generator instanceof Congruential linear
        && linear.congruence().weights().size() == 1) {
      return GeneratorCycle.of(
          linear.congruence(), Congruence.unsigned(generator.start(run.seed()).state()[0]), run);
    }
    Optional<GeneratorCycle> cycle = GeneratorCycle.find(generator, run.seed(), maxIterations, run);
    return cycle.isPresent()
        ? cycle.get()
        : new Unknown(
            null,
            maxIterations,
            Verdict.notConverged(
                "No cycle showed in " + maxIterations + " steps. Raise --max-iterations."));
  }
}
