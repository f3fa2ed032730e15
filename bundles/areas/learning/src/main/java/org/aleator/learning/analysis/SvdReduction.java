package org.aleator.learning.analysis;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.learning.DimensionReduction;
import org.aleator.api.learning.LdaFit;
import org.aleator.api.learning.Observations;
import org.aleator.api.learning.PcaFit;
import org.osgi.service.component.annotations.Component;

/** Finds directions from singular vectors. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "svd",
    summary = "Principal components and Fisher's discriminants from singular vectors")
public final class SvdReduction implements DimensionReduction {
  @Override
  public PcaFit principalComponents(
      Observations observations, boolean scale, Optional<Integer> k, double level, Run run) {
    return PrincipalComponents.fit(observations, scale, k, level, run);
  }

  @Override
  public LdaFit discriminants(Observations observations, String label, String weighting, Run run) {
    return FisherDiscriminants.fit(observations, label, weighting, run);
  }
}
