package org.aleator.variates.laws;

import org.aleator.api.Algorithm;
import org.aleator.api.variates.Family;
import org.aleator.variates.standard.StandardLaw;
import org.aleator.variates.standard.WeibullLaw;
import org.osgi.service.component.annotations.Component;

/** The waiting time at a constant rate. */
@Component
@Algorithm(name = "exponential", summary = "The waiting time at a constant rate: exponential(rate)")
public final class Exponential extends BuiltInFamily implements Family {
  /** The family. */
  public Exponential() {
    super("x < 0 ? -inf : log(rate) - rate * x", positive("rate"));
  }

  @Override
  StandardLaw standard(double[] p) {
    return new WeibullLaw(1);
  }

  @Override
  int shapes() {
    return 0;
  }

  @Override
  double scale(double[] p) {
    return 1 / p[0];
  }
}
