package org.aleator.filtering.hmm;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.filtering.BreakdownException;
import org.aleator.api.filtering.HmmInference;
import org.aleator.api.linalg.Matrix;
import org.aleator.kernels.LogScale;

/** The forward pass on the log scale, so that no state's probability underflows for good. */
final class Trellis {
  final int k;
  final int steps;
  final double[] logTransition;
  final double[] logEmissions;

  /** The log probability of each state given the observations so far. */
  final double[] filtered;

  final double loglik;

  Trellis(HmmInference.Problem problem, Run run) {
    k = problem.initial().length;
    steps = problem.logEmissions().rows();
    logTransition = Arrays.stream(problem.transition().values()).map(Math::log).toArray();
    logEmissions = problem.logEmissions().values();
    filtered = new double[steps * k];
    double[] terms = new double[k];
    double[] row = new double[k];
    double sum = 0;
    for (int t = 0; t < steps; t++) {
      run.checkpoint();
      for (int j = 0; j < k; j++) {
        for (int i = 0; i < k && t > 0; i++) {
          terms[i] = filtered[(t - 1) * k + i] + logTransition[i * k + j];
        }
        row[j] =
            (t == 0 ? Math.log(problem.initial()[j]) : LogScale.sum(terms))
                + logEmissions[t * k + j];
      }
      double total = LogScale.sum(row);
      if (!Double.isFinite(total)) {
        throw new BreakdownException(
            t + 1L,
            total < 0
                ? "the observation is impossible in every state that can be reached."
                : "the observation's density is NaN or infinite.");
      }
      for (int j = 0; j < k; j++) {
        filtered[t * k + j] = row[j] - total;
      }
      sum += total;
    }
    loglik = sum;
  }

  /** The first position of the greatest of k values. */
  int best(double[] values, int from) {
    int best = 0;
    for (int j = 1; j < k; j++) {
      best = values[from + j] > values[from + best] ? j : best;
    }
    return best;
  }

  /** These log probabilities as an answer, with the likeliest state of each step. */
  HmmInference.Decoding marginals(double[] logs) {
    return new HmmInference.Decoding(
        loglik,
        Optional.empty(),
        Optional.of(Matrix.wrap(steps, k, Arrays.stream(logs).map(Math::exp).toArray())),
        IntStream.range(0, steps).map(t -> 1 + best(logs, t * k)).toArray());
  }
}
