package org.aleator.signal.planes;

import java.util.Arrays;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.api.signal.WalshTransform;
import org.aleator.signal.bases.WalshBasis;

/**
 * The Walsh-Hadamard transform of a signal.
 *
 * @param value a vector for a series, and otherwise a matrix
 */
public record WalshCoefficients(Object value, Verdict verdict) implements Outcome {
  /** Forward or inverse, after adding zeros if so asked. */
  public static WalshCoefficients of(
      Matrix given, WalshTransform method, boolean inverse, boolean pad, Run run) {
    Matrix y =
        Signals.separably(
            pad ? Signals.padded(given, new WalshBasis()::length) : given,
            x ->
                Arrays.stream(method.transform(x, run))
                    .map(value -> inverse ? value / x.length : value)
                    .toArray());
    return new WalshCoefficients(Signals.shown(y), Signals.finite(y));
  }
}
