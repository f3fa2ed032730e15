package org.aleator.variates.laws;

import org.aleator.api.Algorithm;
import org.aleator.api.variates.Family;
import org.aleator.variates.standard.GammaRatioLaw;
import org.aleator.variates.standard.StandardLaw;
import org.osgi.service.component.annotations.Component;

/** The ratio of two mean squares. */
@Component
@Algorithm(name = "f", summary = "The ratio of two mean squares: f(df1, df2)")
public final class FisherF extends BuiltInFamily implements Family {
  /** The family. */
  public FisherF() {
    super(
        "x < 0 ? -inf : _huge_odds(1, df1 / df2 * x, df1 / 2, df2 / 2) - 2 * log1p(df1 / df2 * x) + log(df1 / df2)",
        positive("df1"),
        positive("df2"));
  }

  @Override
  StandardLaw standard(double[] p) {
    return new GammaRatioLaw(p[0] / 2, p[1] / 2);
  }

  @Override
  double scale(double[] p) {
    return p[1] / p[0];
  }
}
