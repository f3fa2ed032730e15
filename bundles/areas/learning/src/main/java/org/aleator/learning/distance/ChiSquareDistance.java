package org.aleator.learning.distance;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.learning.Dissimilarity;
import org.osgi.service.component.annotations.Component;

/** The sum of (a - b)^2 / (a + b). */
@Component
@Algorithm(
    name = "chi-square",
    summary = "The sum of (a - b)^2 / (a + b)",
    advice = "For histograms")
public final class ChiSquareDistance implements Dissimilarity {
  @Override
  public double between(double[] a, double[] b, Run run) {
    return PairedTerms.ofMasses(a, b, (x, y) -> x == y ? 0 : (x - y) * (x - y) / (x + y));
  }
}
