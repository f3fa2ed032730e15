package org.aleator.linalg.inverses;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.linalg.Inverter;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Solution;
import org.aleator.linalg.direct.Woodbury;
import org.osgi.service.component.annotations.Component;

/** A⁻¹ - A⁻¹U (I + V'A⁻¹U)⁻¹ V'A⁻¹. */
@Component
@Algorithm(
    name = "woodbury",
    summary = "The Sherman-Morrison-Woodbury formula for A + U V'",
    literature = "Sherman and Morrison (1950); Woodbury (1950)")
public final class WoodburyInverse implements Inverter {
  @Override
  public Solution invert(LinearMap a, Run run) {
    return new Woodbury().solve(a, Matrix.identity(a.requireSquare()), run);
  }
}
