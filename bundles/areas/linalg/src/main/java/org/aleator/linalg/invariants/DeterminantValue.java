package org.aleator.linalg.invariants;

import org.aleator.api.Run;
import org.aleator.api.linalg.Determinant;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.jspecify.annotations.Nullable;

/** A determinant as a result shows it: exact, or estimated with a standard error. */
public sealed interface DeterminantValue {
  /** The value is null if it is beyond the range of a double. */
  record Exact(
      @Nullable Double value,
      @Nullable Double logDeterminant,
      @Nullable Integer sign,
      Verdict verdict)
      implements DeterminantValue, Outcome {}

  /** From a stochastic method. */
  record Estimated(
      @Nullable Double estimate,
      @Nullable Double se,
      double logDeterminant,
      double logDeterminantSe,
      int sign)
      implements DeterminantValue {}

  /** With a warning if only its logarithm fits in a double. */
  static DeterminantValue of(Determinant d, Run run) {
    if (!d.verdict().isOk()) {
      return new Exact(null, null, null, d.verdict());
    }
    boolean fits =
        d.sign() == 0 || (Double.isFinite(d.value()) && Math.abs(d.value()) >= Double.MIN_NORMAL);
    if (!fits) {
      run.warn(
          "The determinant "
              + (d.log() > 0 ? "overflows" : "underflows")
              + " a double. Use log_determinant and sign.");
    }
    Double value = fits ? d.value() : null;
    if (d.logSe().isEmpty()) {
      return new Exact(value, d.log(), d.sign(), Verdict.OK);
    }
    double se = d.logSe().get();
    return new Estimated(value, fits ? Math.abs(d.value()) * se : null, d.log(), se, d.sign());
  }
}
