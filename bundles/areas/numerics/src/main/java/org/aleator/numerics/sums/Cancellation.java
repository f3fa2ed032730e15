package org.aleator.numerics.sums;

import org.aleator.api.Run;
import org.aleator.api.numerics.Sum;

/** Tells when the terms of a sum have cancelled. */
public final class Cancellation {
  private Cancellation() {}

  /** The sum, after a warning if its error bound leaves it fewer than three digits. */
  public static Sum noted(Sum sum, Run run) {
    if (sum.error() > 1e-3 * Math.abs(sum.value())) {
      run.warn("The terms cancel, so the error bound is large beside the sum.");
    }
    return sum;
  }
}
