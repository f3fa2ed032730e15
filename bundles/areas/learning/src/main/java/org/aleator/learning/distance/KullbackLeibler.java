package org.aleator.learning.distance;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.learning.Dissimilarity;
import org.osgi.service.component.annotations.Component;

/** The sum of a log(a / b), in nats. */
@Component
@Algorithm(
    name = "kl",
    summary = "The divergence of a from b",
    advice = "Infinite where b lacks what a has",
    literature = "Kullback and Leibler (1951)")
public final class KullbackLeibler implements Dissimilarity {
  @Override
  public double between(double[] a, double[] b, Run run) {
    return PairedTerms.divergence(a, b, run);
  }
}
