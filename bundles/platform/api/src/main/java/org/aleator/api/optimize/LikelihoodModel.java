package org.aleator.api.optimize;

import java.util.List;
import org.aleator.api.InputException;

/**
 * A likelihood with named parameters.
 *
 * @param likelihood what is to be maximised
 * @param names the parameters
 * @param observations the sample size, which BIC needs
 */
public record LikelihoodModel(LikelihoodProblem likelihood, List<String> names, int observations) {
  /** Checks that each parameter has a name. */
  public LikelihoodModel {
    names = List.copyOf(names);
    if (names.size() != likelihood.loss().start().length) {
      throw new InputException(
          "There are "
              + likelihood.loss().start().length
              + " parameters, and the names "
              + names
              + ".");
    }
  }
}
