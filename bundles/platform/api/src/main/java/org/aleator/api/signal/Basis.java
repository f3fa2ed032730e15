package org.aleator.api.signal;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** An orthonormal basis of real series, whose first member is the constant. */
@ConsumerType
@Kind(
    name = "signal-basis",
    summary = "An orthonormal transform for denoising and compression",
    byDefault = "haar")
public interface Basis {
  /** The coefficients of a series whose length is one that {@link #length} gives. */
  double[] analyze(double[] x, Run run);

  /** The series with these coefficients. */
  double[] synthesize(double[] coefficients, Run run);

  /** The least length from n up that it takes; by default a power of two. */
  default int length(int n) {
    return n <= 1 ? 1 : Integer.highestOneBit(n - 1) << 1;
  }
}
