package org.aleator.filtering.hmm;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.filtering.HmmInference;
import org.osgi.service.component.annotations.Component;

/** The filter of a hidden Markov chain. */
@Component
@Algorithm(
    name = "forward",
    summary = "Each state's probability given the observations so far",
    advice = "For what could have been known at the time",
    literature = "Rabiner (1989)")
public final class ForwardAlgorithm implements HmmInference {
  @Override
  public Decoding infer(Problem problem, Run run) {
    Trellis trellis = new Trellis(problem, run);
    return trellis.marginals(trellis.filtered);
  }
}
