package org.aleator.api.signal;

import org.aleator.api.InputException;

/** Complex numbers, as two arrays of one length. */
public record ComplexVector(double[] real, double[] imaginary) {
  /** Checks the lengths. */
  public ComplexVector {
    if (real.length == 0 || real.length != imaginary.length) {
      throw new InputException(
          "The real and imaginary parts need one length of at least 1, not "
              + real.length
              + " and "
              + imaginary.length
              + ".");
    }
  }

  /** With no imaginary part. */
  public static ComplexVector of(double... real) {
    return new ComplexVector(real, new double[real.length]);
  }

  /** How many numbers there are. */
  public int size() {
    return real.length;
  }
}
