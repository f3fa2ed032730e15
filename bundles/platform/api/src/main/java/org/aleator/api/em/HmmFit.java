package org.aleator.api.em;

import java.util.List;
import java.util.Optional;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;

/**
 * A fitted hidden Markov model. Its states are in the order of their first means.
 *
 * @param model the chain, which decodes new rows and can be saved
 * @param initial the law of the first state
 * @param transition row i holds the probabilities of the state after i
 * @param means a row for each state: its means, or its probability of each of the model's levels
 * @param covariances those of normal emissions
 * @param bic -2 loglik + parameters log n, of which smaller is better
 * @param path the likeliest sequence of states, which count from 1
 * @param probabilities a row for each observation: the probability of each state, given all of its
 *     sequence
 * @param em the free parameters, their errors and the log-likelihood
 */
public record HmmFit(
    LatentClassModel model,
    double[] initial,
    Matrix transition,
    Matrix means,
    Optional<List<Matrix>> covariances,
    double bic,
    @Detail int[] path,
    @Detail Matrix probabilities,
    @Inline EmFit em)
    implements Outcome {
  @Override
  public Verdict verdict() {
    return em.verdict();
  }
}
