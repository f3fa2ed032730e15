package org.aleator.learning.distance;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.learning.Dissimilarity;
import org.osgi.service.component.annotations.Component;

/** The sum of the divergences in both directions. */
@Component
@Algorithm(
    name = "symmetric-kl",
    summary = "The sum of both divergences",
    advice = "When neither vector is the reference",
    literature = "Jeffreys (1946)")
public final class SymmetricKl implements Dissimilarity {
  @Override
  public double between(double[] a, double[] b, Run run) {
    return PairedTerms.divergence(a, b, run) + PairedTerms.divergence(b, a, run);
  }
}
