package org.aleator.signal.walsh;

import org.aleator.api.InputException;

/** The one length check. */
final class PowerOfTwo {
  private PowerOfTwo() {}

  static int powerOfTwo(double[] x) {
    if (Integer.bitCount(x.length) != 1) {
      throw new InputException(
          "The Walsh-Hadamard transform needs a length that is a power of two, not "
              + x.length
              + ". Add --pad to fill with zeros.");
    }
    return x.length;
  }
}
