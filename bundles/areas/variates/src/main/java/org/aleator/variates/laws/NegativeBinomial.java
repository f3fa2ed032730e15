package org.aleator.variates.laws;

import org.aleator.api.Algorithm;
import org.aleator.api.variates.Family;
import org.aleator.variates.standard.NegativeBinomialLaw;
import org.aleator.variates.standard.StandardLaw;
import org.osgi.service.component.annotations.Component;

/** A Poisson count whose mean is gamma(alpha, beta). */
@Component
@Algorithm(
    name = "neg_binomial",
    summary = "A Poisson count whose mean is gamma(alpha, beta): neg_binomial(alpha, beta)")
public final class NegativeBinomial extends BuiltInFamily implements Family {
  /** The family. */
  public NegativeBinomial() {
    super(
        "x < 0 || x != floor(x) ? -inf : _huge(x) ? _huge_neg_binomial(x, alpha, beta) : -log(x + alpha) - lbeta(x + 1, alpha) - alpha * log1p(1 / beta) - x * log1p(beta)",
        positive("alpha"),
        positive("beta"));
  }

  @Override
  StandardLaw standard(double[] p) {
    require(
        Math.max(1, p[0]) / p[1] <= GREATEST_COUNT,
        "beta",
        "at least 1e-12 times the greater of alpha and 1",
        p[1]);
    return new NegativeBinomialLaw(p[0], p[1]);
  }
}
