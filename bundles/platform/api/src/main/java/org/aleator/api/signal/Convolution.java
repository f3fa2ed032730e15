package org.aleator.api.signal;

import java.util.Arrays;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;

/** A convolution. */
public record Convolution(double[] value, Verdict verdict) implements Outcome {
  /** These values, which are valid unless one has overflowed. */
  public static Convolution of(double[] value) {
    return new Convolution(
        value,
        Arrays.stream(value).allMatch(Double::isFinite)
            ? Verdict.OK
            : Verdict.failed("The convolution overflows."));
  }
}
