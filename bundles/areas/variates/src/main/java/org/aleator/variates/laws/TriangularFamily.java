package org.aleator.variates.laws;

import org.aleator.api.Algorithm;
import org.aleator.api.variates.Family;
import org.aleator.variates.standard.StandardLaw;
import org.aleator.variates.standard.TriangularLaw;
import org.osgi.service.component.annotations.Component;

/** A density that rises and falls in straight lines. */
@Component
@Algorithm(
    name = "triangular",
    summary = "A density that rises and falls in straight lines: triangular(low, mode, high)")
public final class TriangularFamily extends BuiltInFamily implements Family {
  /** The family. */
  public TriangularFamily() {
    super(
        "high <= low || mode < low || mode > high ? 0 / 0 : x < low || x > high ? -inf : log(2 / (high - low)) + (x < mode ? log((x - low) / (mode - low)) : x > mode ? log((high - x) / (high - mode)) : 0)",
        real("low"),
        real("mode"),
        real("high"));
  }

  @Override
  StandardLaw standard(double[] p) {
    require(p[2] > p[0], "high", "greater than low", p[2]);
    require(p[1] >= p[0] && p[1] <= p[2], "mode", "from low to high", p[1]);
    return new TriangularLaw((p[1] - p[0]) / (p[2] - p[0]));
  }

  @Override
  double location(double[] p) {
    return p[0];
  }

  @Override
  double scale(double[] p) {
    return p[2] - p[0];
  }
}
