package org.aleator.variates.laws;

import org.aleator.api.Algorithm;
import org.aleator.api.variates.Family;
import org.aleator.api.variates.Parameter;
import org.aleator.variates.standard.GeometricLaw;
import org.aleator.variates.standard.StandardLaw;
import org.osgi.service.component.annotations.Component;

/** The trials up to the first success, counted from 1. */
@Component
@Algorithm(
    name = "geometric",
    summary = "The trials up to the first success, counted from 1: geometric(p)")
public final class Geometric extends BuiltInFamily implements Family {
  /** The family. */
  public Geometric() {
    super(
        "x < 1 || x != floor(x) ? -inf : log(p) + (x == 1 ? 0 : (x - 1) * log1m(p))",
        new Parameter("p", Parameter.Domain.PROBABILITY));
  }

  @Override
  StandardLaw standard(double[] p) {
    require(p[0] >= 1 / GREATEST_COUNT, "p", "positive, and at least 1e-12", p[0]);
    return new GeometricLaw(p[0]);
  }
}
