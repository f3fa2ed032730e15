package org.aleator.variates.laws;

import org.aleator.api.Algorithm;
import org.aleator.api.variates.Family;
import org.aleator.variates.standard.BetaLaw;
import org.aleator.variates.standard.StandardLaw;
import org.osgi.service.component.annotations.Component;

/** A law on (0, 1). */
@Component
@Algorithm(name = "beta", summary = "A law on (0, 1): beta(a, b)")
public final class Beta extends BuiltInFamily implements Family {
  /** The family. */
  public Beta() {
    super("x < 0 || x > 1 ? -inf : _beta(_huge(a + b), x, a, b)", positive("a"), positive("b"));
  }

  @Override
  StandardLaw standard(double[] p) {
    return new BetaLaw(p[0], p[1]);
  }
}
