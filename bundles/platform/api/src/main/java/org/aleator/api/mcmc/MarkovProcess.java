package org.aleator.api.mcmc;

import java.util.List;
import org.aleator.api.InputException;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.rng.RandomStream;
import org.osgi.annotation.versioning.ConsumerType;

/** How a Markov process whose state is one number moves. */
public sealed interface MarkovProcess {
  /** In steps of time 1, by a transition matrix on the states 1 to n. */
  record Transitions(Matrix matrix) implements MarkovProcess {}

  /**
   * In continuous time on the states 1 to n, by a generator: rates off the diagonal, and rows that
   * sum to 0.
   */
  record Rates(Matrix generator) implements MarkovProcess {}

  /** In continuous time, by competing jumps whose ends and rates are functions of the state. */
  record Jumps(List<MultivariateFunction> ends, List<MultivariateFunction> rates)
      implements MarkovProcess {
    /** Checks the lengths. */
    public Jumps {
      if (ends.size() != rates.size()) {
        throw new InputException("Each jump needs an end and a rate.");
      }
    }
  }

  /** In steps of time 1, by a rule that may draw random numbers. */
  @ConsumerType
  non-sealed interface Recursive extends MarkovProcess {
    /** The state after this one. */
    double next(double state, double time, RandomStream stream);
  }
}
