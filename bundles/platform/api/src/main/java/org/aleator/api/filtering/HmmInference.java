package org.aleator.api.filtering;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.osgi.annotation.versioning.ConsumerType;

/** Infers the states of a hidden Markov chain whose parameters are known. */
@ConsumerType
@Kind(
    name = "hmm-inference",
    summary = "Infers the states of a hidden Markov chain",
    byDefault = "forward-backward")
public interface HmmInference {
  /**
   * The states.
   *
   * @throws BreakdownException if an observation is impossible
   */
  Decoding infer(Problem problem, Run run);

  /**
   * A chain and its evidence.
   *
   * @param initial the probability of each state at the first observation
   * @param transition row i holds the probabilities of the state after i
   * @param logEmissions a row for each step: the observation's log density in each state
   */
  record Problem(double[] initial, Matrix transition, Matrix logEmissions) {
    /** With every state equally likely at the first observation. */
    public Problem(Matrix transition, Matrix logEmissions) {
      this(
          DoubleStream.generate(() -> 1.0 / transition.rows()).limit(transition.rows()).toArray(),
          transition,
          logEmissions);
    }

    /** Checks the sizes and the probabilities. */
    public Problem {
      int k = initial.length;
      if (transition.rows() != k
          || transition.columns() != k
          || logEmissions.columns() != k
          || logEmissions.rows() == 0) {
        throw new InputException(
            "With "
                + k
                + " initial probabilities, the transition matrix must be "
                + k
                + " x "
                + k
                + ", and there must be observations and "
                + k
                + " laws for them.");
      }
      for (int i = 0; i <= k; i++) {
        double[] row = i == k ? initial : transition.row(i);
        if (Arrays.stream(row).anyMatch(p -> p < 0)
            || !(Math.abs(Arrays.stream(row).sum() - 1) < 1e-6)) {
          throw new InputException(
              (i == k ? "The initial law" : "Row " + (i + 1) + " of the transition matrix")
                  + " must hold probabilities that sum to 1, not "
                  + Arrays.toString(row)
                  + ".");
        }
      }
    }
  }

  /**
   * What was inferred.
   *
   * @param loglik the log-likelihood of the observations
   * @param logProbability the joint log density of the observations and the path, if it is the
   *     likeliest path
   * @param probabilities a row for each step: the probability of each state
   * @param path the likeliest state at each step, or the likeliest path; states count from 1
   */
  record Decoding(
      double loglik, Optional<Double> logProbability, Optional<Matrix> probabilities, int[] path) {}
}
