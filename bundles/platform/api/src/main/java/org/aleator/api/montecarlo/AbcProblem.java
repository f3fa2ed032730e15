package org.aleator.api.montecarlo;

import java.util.List;
import org.aleator.api.InputException;

/**
 * A model that can be simulated, and summaries of the data that it is to match.
 *
 * @param statements the prior and the simulation of the data
 * @param summaries formulas of the simulated variables
 * @param observed the value of each in the real data
 * @param tolerance the greatest Euclidean distance that counts as a match
 * @param quantities the formulas whose posterior means are wanted; if none, each drawn variable
 *     that is not a summary
 */
public record AbcProblem(
    SimulationStatements statements,
    List<String> summaries,
    double[] observed,
    double tolerance,
    List<String> quantities) {
  /** Checks that each summary has its value. */
  public AbcProblem {
    summaries = List.copyOf(summaries);
    observed = observed.clone();
    quantities = List.copyOf(quantities);
    if (summaries.size() != observed.length) {
      throw new InputException(
          "There are "
              + summaries.size()
              + " of --summary and "
              + observed.length
              + " values in --observed. They must be as many.");
    }
  }
}
