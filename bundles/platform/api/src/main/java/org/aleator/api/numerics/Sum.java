package org.aleator.api.numerics;

import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;

/** A sum, and a bound of its distance from the exact sum of the doubles that were given. */
public record Sum(double value, double error) implements Outcome {
  @Override
  public Verdict verdict() {
    return Double.isFinite(value)
        ? Verdict.OK
        : Verdict.failed("The sum overflows, or a term is not finite.");
  }
}
