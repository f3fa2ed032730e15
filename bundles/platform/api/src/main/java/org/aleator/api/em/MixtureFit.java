package org.aleator.api.em;

import java.util.List;
import java.util.Optional;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Unlisted;
import org.aleator.api.result.Verdict;

/**
 * A fitted mixture. Its components are in the order of their first means, unless fixed values give
 * them an order.
 *
 * @param model the mixture, which classifies new rows and can be saved
 * @param weights the weight of each component
 * @param means a row for each component
 * @param covariances those of normal components
 * @param chosen the candidate that this is
 * @param candidates all that were tried
 * @param data the rows that were used, with their numbers in the source
 * @param classes the likeliest component of each of those rows, from 1
 * @param probabilities a row for each of them: the probability of each component
 * @param em the free parameters, their errors and the log-likelihood
 */
public record MixtureFit(
    LatentClassModel model,
    double[] weights,
    Matrix means,
    Optional<List<Matrix>> covariances,
    Candidate chosen,
    List<Candidate> candidates,
    @Unlisted Table data,
    @Detail int[] classes,
    @Detail Matrix probabilities,
    @Inline EmFit em)
    implements Outcome {
  @Override
  public Verdict verdict() {
    return em.verdict();
  }

  /**
   * A mixture that was tried.
   *
   * @param k its number of components
   * @param covariance the form of its covariances; empty unless it is normal
   * @param loglik its greatest log-likelihood
   * @param parameters its number of free parameters
   * @param bic -2 loglik + parameters log n, of which smaller is better
   * @param sound whether it neither broke down nor degenerated
   */
  public record Candidate(
      int k, String covariance, double loglik, int parameters, double bic, boolean sound) {}
}
