package org.aleator.filtering.hmm;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.filtering.HmmInference;
import org.aleator.filtering.core.SmallMatrices;
import org.osgi.service.component.annotations.Component;

/** The likeliest path, by dynamic programming. */
@Component
@Algorithm(
    name = "viterbi",
    summary = "The likeliest whole path",
    advice = "For one path that the chain could have taken",
    literature = "Viterbi (1967)")
public final class Viterbi implements HmmInference {
  @Override
  public Decoding infer(Problem problem, Run run) {
    Trellis trellis = new Trellis(problem, run);
    int k = trellis.k;
    int[] from = new int[trellis.steps * k];
    double[] score =
        SmallMatrices.add(
            Arrays.stream(problem.initial()).map(Math::log).toArray(),
            1,
            problem.logEmissions().row(0));
    double[] terms = new double[k];
    for (int t = 1; t < trellis.steps; t++) {
      run.checkpoint();
      double[] before = score.clone();
      for (int j = 0; j < k; j++) {
        for (int i = 0; i < k; i++) {
          terms[i] = before[i] + trellis.logTransition[i * k + j];
        }
        from[t * k + j] = trellis.best(terms, 0);
        score[j] = terms[from[t * k + j]] + trellis.logEmissions[t * k + j];
      }
    }
    int[] path = new int[trellis.steps];
    int last = trellis.best(score, 0);
    for (int t = path.length - 1, state = last; t >= 0; t--) {
      path[t] = state + 1;
      state = from[t * k + state];
    }
    return new Decoding(trellis.loglik, Optional.of(score[last]), Optional.empty(), path);
  }
}
