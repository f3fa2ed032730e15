package org.aleator.api.linalg;

import java.util.Optional;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;

/** A trace, with its standard error if it is an estimate. */
public record Trace(double value, Optional<Double> se, Verdict verdict) implements Outcome {
  /** None, for a reason. */
  public static Trace none(Verdict reason) {
    return new Trace(Double.NaN, Optional.empty(), reason);
  }
}
