package org.aleator.api.montecarlo;

import java.time.Duration;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Option;

/** When a run stops: at the first of these that is met. */
public record SamplingEffort(
    @Option(
            value = "The number of evaluations; 100000 unless a target or a budget is given",
            min = 2,
            max = 1e15)
        Optional<Long> n,
    @Option(value = "Stop once the standard error is this small", above = 0)
        Optional<Double> targetSe,
    @Option("Stop after this long, such as 2s, with the estimate so far")
        Optional<Duration> budget) {

  /** Checks the number of evaluations. */
  public SamplingEffort {
    if (n.isPresent() && n.get() < 2) {
      throw new InputException(
          "A mean with an error needs at least 2 evaluations, not " + n.get() + ".");
    }
  }

  /** Just so many evaluations. */
  public static SamplingEffort of(long n) {
    return new SamplingEffort(Optional.of(n), Optional.empty(), Optional.empty());
  }

  /** Whether it may stop early. */
  public boolean isOpen() {
    return targetSe.isPresent() || budget.isPresent();
  }

  /** The most evaluations. */
  public long most() {
    return n.orElse(
        budget.isPresent() ? 1_000_000_000_000L : targetSe.isPresent() ? 10_000_000_000L : 100_000);
  }
}
