package org.aleator.api.mcmc;

import java.util.Arrays;
import org.aleator.api.InputException;
import org.aleator.api.linalg.Matrix;

/**
 * A Markov random field on a rectangular lattice. Each site is pulled by its own field and by the
 * sum of its neighbours.
 *
 * @param external the external field at each site, which also gives the size
 * @param neighbors 4, or 8 with the diagonal ones
 * @param periodic whether opposite sides are joined
 * @param coupling the weight of the neighbours' sum
 */
public record RandomField(Matrix external, int neighbors, boolean periodic, double coupling) {
  /** Checks the neighbourhood and the fields. */
  public RandomField {
    if (neighbors != 4 && neighbors != 8) {
      throw new InputException("--neighbors must be 4 or 8, not " + neighbors + ".");
    } else if (external.values().length == 0
        || !Arrays.stream(external.values()).allMatch(Double::isFinite)) {
      throw new InputException("The matrix of fields must have a finite number for each site.");
    }
  }
}
