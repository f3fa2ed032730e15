package org.aleator.api.signal;

import java.util.List;
import org.aleator.api.InputException;
import org.aleator.api.linalg.Matrix;

/** Finite sequences to convolve, each of which counts so many times. */
public record Terms(List<double[]> sequences, int times) {
  private static final int LONGEST = 1 << 26;

  /** Checks them. */
  public Terms {
    sequences = List.copyOf(sequences);
    if (times < 1 || sequences.isEmpty() || sequences.stream().anyMatch(x -> x.length == 0)) {
      throw new InputException(
          "A convolution needs at least one sequence, none of them empty, taken at least once.");
    }
    sequences.forEach(x -> Matrix.wrap(x.length, 1, x).requireFinite());
    if (sequences.stream().mapToDouble(x -> x.length - 1).sum() * times >= LONGEST) {
      throw new InputException("The convolution would have more than " + LONGEST + " values.");
    }
  }

  /** The length of their convolution. */
  public int length() {
    return sequences.stream().mapToInt(x -> x.length - 1).sum() * times + 1;
  }
}
