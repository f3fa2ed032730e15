package org.aleator.variates.laws;

import org.aleator.api.Algorithm;
import org.aleator.api.variates.Family;
import org.aleator.variates.standard.ArcsineLaw;
import org.aleator.variates.standard.StandardLaw;
import org.osgi.service.component.annotations.Component;

/** The squared sine of a uniform angle, on (0, 1). */
@Component
@Algorithm(name = "arcsine", summary = "The squared sine of a uniform angle, on (0, 1): arcsine()")
public final class Arcsine extends BuiltInFamily implements Family {
  /** The family. */
  public Arcsine() {
    super("x < 0 || x > 1 ? -inf : -log(pi) - (log(x) + log1m(x)) / 2");
  }

  @Override
  StandardLaw standard(double[] p) {
    return new ArcsineLaw();
  }
}
