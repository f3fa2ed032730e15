package org.aleator.variates.laws;

import org.aleator.api.Algorithm;
import org.aleator.api.variates.Family;
import org.aleator.variates.standard.StandardLaw;
import org.aleator.variates.standard.UniformLaw;
import org.osgi.service.component.annotations.Component;

/** Even between two ends. */
@Component
@Algorithm(name = "uniform", summary = "Even between two ends: uniform(lower, upper)")
public final class Uniform extends BuiltInFamily implements Family {
  /** The family. */
  public Uniform() {
    super(
        "upper <= lower ? 0 / 0 : x < lower || x > upper ? -inf : -log(upper - lower)",
        real("lower"),
        real("upper"));
  }

  @Override
  StandardLaw standard(double[] p) {
    return new UniformLaw();
  }

  @Override
  int shapes() {
    return 0;
  }

  @Override
  double location(double[] p) {
    return p[0];
  }

  @Override
  double scale(double[] p) {
    if (p[1] <= p[0]) {
      require(false, "upper", "greater than " + p[0], p[1]);
    }
    return p[1] - p[0];
  }
}
