package org.aleator.api.signal;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Convolves sequences. For mass functions on 0, 1, 2 and so on, that gives the mass function of the
 * sum.
 */
@ConsumerType
@Kind(name = "convolver", summary = "Convolves sequences", byDefault = "fft")
public interface Convolver {
  /** The full convolution of all the terms, taken so many times over. */
  Convolution convolve(Terms terms, Run run);
}
