package org.aleator.api.filtering;

import org.aleator.api.InputException;
import org.aleator.api.linalg.Matrix;

/**
 * The data of a state-space model.
 *
 * @param observations a row for each step, with NaN for what is missing
 * @param inputs a row for each step
 */
public record Series(Matrix observations, Matrix inputs) {
  /** Checks the lengths. */
  public Series {
    if (observations.rows() == 0 || inputs.rows() != observations.rows()) {
      throw new InputException(
          "There are "
              + observations.rows()
              + " observations and "
              + inputs.rows()
              + " rows of inputs. They must be as many, and at least one.");
    }
  }

  /** One number at each step, and no inputs. */
  public static Series of(double... observations) {
    return new Series(
        Matrix.ofColumn(observations), Matrix.wrap(observations.length, 0, new double[0]));
  }

  /** The number of steps. */
  public int length() {
    return observations.rows();
  }
}
