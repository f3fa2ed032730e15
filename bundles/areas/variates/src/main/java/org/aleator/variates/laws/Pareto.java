package org.aleator.variates.laws;

import org.aleator.api.Algorithm;
import org.aleator.api.variates.Family;
import org.aleator.variates.standard.ParetoLaw;
import org.aleator.variates.standard.StandardLaw;
import org.osgi.service.component.annotations.Component;

/** A power law above a minimum. */
@Component
@Algorithm(name = "pareto", summary = "A power law above a minimum: pareto(minimum, shape)")
public final class Pareto extends BuiltInFamily implements Family {
  /** The family. */
  public Pareto() {
    super(
        "x < minimum ? -inf : log(shape) + shape * log(minimum) - (shape + 1) * log(x)",
        positive("minimum"),
        positive("shape"));
  }

  @Override
  StandardLaw standard(double[] p) {
    return new ParetoLaw(p[1]);
  }

  @Override
  double scale(double[] p) {
    return p[0];
  }
}
