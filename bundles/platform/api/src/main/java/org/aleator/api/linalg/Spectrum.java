package org.aleator.api.linalg;

import java.util.stream.IntStream;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;

/** The eigenvalues of any square matrix, by falling real part and then falling imaginary part. */
public record Spectrum(double[] real, double[] imaginary, Verdict verdict) implements Outcome {
  /** The largest modulus. */
  public double radius() {
    return IntStream.range(0, real.length)
        .mapToDouble(i -> Math.hypot(real[i], imaginary[i]))
        .max()
        .orElse(0);
  }
}
