package org.aleator.filtering.hmm;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.filtering.HmmInference;
import org.aleator.filtering.core.SmallMatrices;
import org.aleator.kernels.LogScale;
import org.osgi.service.component.annotations.Component;

/** The smoother of a hidden Markov chain. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "forward-backward",
    summary = "Each state's probability given all the observations",
    advice = "For the fewest wrong states",
    literature = "Rabiner (1989)")
public final class ForwardBackward implements HmmInference {
  @Override
  public Decoding infer(Problem problem, Run run) {
    Trellis trellis = new Trellis(problem, run);
    int k = trellis.k;
    double[] logs = trellis.filtered.clone();
    double[] backward = new double[k];
    double[] terms = new double[k];
    for (int t = trellis.steps - 2; t >= 0; t--) {
      run.checkpoint();
      double[] later = backward.clone();
      for (int i = 0; i < k; i++) {
        for (int j = 0; j < k; j++) {
          terms[j] =
              trellis.logTransition[i * k + j] + trellis.logEmissions[(t + 1) * k + j] + later[j];
        }
        backward[i] = LogScale.sum(terms);
      }
      double total =
          LogScale.sum(
              SmallMatrices.add(Arrays.copyOfRange(logs, t * k, (t + 1) * k), 1, backward));
      for (int i = 0; i < k; i++) {
        backward[i] -= total;
        logs[t * k + i] += backward[i];
      }
    }
    return trellis.marginals(logs);
  }
}
