package org.aleator.api.em;

import java.util.Optional;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.osgi.annotation.versioning.ConsumerType;

/** Fits counts that have more zeros than their law gives. */
@ConsumerType
@Kind(name = "zero-inflated-fitter", summary = "Fits counts with extra zeros", byDefault = "em")
public interface ZeroInflatedFitter {
  /**
   * The share of structural zeros, named {@code inflation}, and the parameters of the count law.
   */
  EmFit fit(Problem problem, EmSettings settings, Run run);

  /**
   * A sample of counts.
   *
   * @param family {@code poisson}, {@code geometric}, {@code binomial} or {@code negative-binomial}
   * @param counts the counts
   * @param trials the trials of a binomial
   */
  record Problem(String family, Column counts, Optional<Integer> trials) {}
}
