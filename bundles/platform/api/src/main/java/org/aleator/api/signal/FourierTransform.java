package org.aleator.api.signal;

import java.util.Arrays;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** The discrete Fourier transform. It leaves its input as it was. */
@ConsumerType
@Kind(name = "fourier", summary = "The discrete Fourier transform", byDefault = "auto")
public interface FourierTransform {
  /** X(k) is the sum of x(j) exp(-2 pi i j k / n). */
  ComplexVector forward(ComplexVector x, Run run);

  /** The inverse, which divides by n. */
  default ComplexVector inverse(ComplexVector x, Run run) {
    // Exchanging the two parts before and after reverses the sign of the exponent.
    ComplexVector y =
        forward(new ComplexVector(/* real= */ x.imaginary(), /* imaginary= */ x.real()), run);
    int n = x.size();
    return new ComplexVector(
        Arrays.stream(y.imaginary()).map(v -> v / n).toArray(),
        Arrays.stream(y.real()).map(v -> v / n).toArray());
  }

  /**
   * The least length from n up that this method does quickly; by default one with no prime factor
   * above 5.
   */
  default int quickLength(int n) {
    long best = Integer.MAX_VALUE;
    for (long fives = 1; fives < best; fives *= 5) {
      for (long odd = fives; odd < best; odd *= 3) {
        best = Math.min(best, odd << (64 - Long.numberOfLeadingZeros((Math.max(1, n) - 1) / odd)));
      }
    }
    return (int) best;
  }
}
