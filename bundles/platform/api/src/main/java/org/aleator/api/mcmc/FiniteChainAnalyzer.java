package org.aleator.api.mcmc;

import java.util.List;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Shown;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** Finds the exact properties of a finite Markov chain, whose states count from 1. */
@ConsumerType
@Kind(
    name = "finite-chain-analyzer",
    summary = "Finds the stationary law, classes and passage times of a finite chain",
    byDefault = "state-reduction")
public interface FiniteChainAnalyzer {
  /**
   * The properties.
   *
   * @throws InputException if the rows of the matrix are not laws
   */
  Analysis analyze(Problem problem, Run run);

  /**
   * A chain, and what is asked of it besides its usual properties.
   *
   * @param matrix the transition matrix
   * @param steps the number of steps whose transition matrix is wanted
   * @param initial a law to carry forward by those steps, or by one
   * @param to the only state to which passage times are wanted
   * @param target weights of the states; the chain is then the Metropolis-Hastings kernel that
   *     proposes by the matrix
   */
  record Problem(
      Matrix matrix,
      Optional<Long> steps,
      Optional<double[]> initial,
      Optional<Integer> to,
      Optional<double[]> target) {
    /** Checks the counts. */
    public Problem {
      if (steps.orElse(0L) < 0 || to.orElse(1) < 1) {
        throw new InputException("The steps must be 0 or more, and the states count from 1.");
      }
    }

    /** A chain with nothing further asked. */
    public static Problem of(Matrix matrix) {
      return new Problem(
          matrix, Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
    }
  }

  /**
   * States that lead to each other.
   *
   * @param states the states
   * @param recurrent whether the chain never leaves them
   * @param period their period, if the chain can return
   * @param stationary the stationary law on them, if the chain has several
   */
  record CommunicatingClass(
      int[] states, boolean recurrent, Optional<Integer> period, Optional<double[]> stationary) {}

  /**
   * Where the chain ends from each transient state.
   *
   * @param from the transient states
   * @param into the recurrent classes
   * @param probabilities the chance of ending in each class, with a row for each transient state
   * @param times the mean time until then
   */
  record Absorption(int[] from, List<int[]> into, Matrix probabilities, double[] times) {}

  /**
   * Mean first passage times.
   *
   * @param times a row for each state of departure, and a column for each goal
   * @param to the only goal, unless every state is one
   */
  record PassageTimes(Matrix times, Optional<Integer> to) implements Shown {
    @Override
    public Object shown() {
      return to.isPresent() ? times.column(0) : times;
    }
  }

  /**
   * The properties of a chain.
   *
   * @param kernel the Metropolis-Hastings kernel, if there is a target
   * @param stationary the stationary law; null unless it is unique
   * @param period that of the recurrent classes; null if they differ
   * @param irreducible whether every state leads to every other
   * @param primitive whether it is also aperiodic
   * @param reversible whether every stationary law is in detailed balance
   * @param classes the communicating classes
   * @param returnTimes the mean time in which each state recurs
   * @param firstPassage the mean first passage times, unless they are too many
   * @param absorption where the transient states lead, if there are any
   * @param power the transition matrix of the steps that were asked for
   * @param law the initial law after those steps
   */
  record Analysis(
      Optional<Matrix> kernel,
      double @Nullable [] stationary,
      @Nullable Integer period,
      boolean irreducible,
      boolean primitive,
      boolean reversible,
      List<CommunicatingClass> classes,
      double[] returnTimes,
      Optional<PassageTimes> firstPassage,
      Optional<Absorption> absorption,
      Optional<Matrix> power,
      Optional<double[]> law) {}
}
