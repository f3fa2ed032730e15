package org.aleator.linalg.inverses;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.linalg.Inverter;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Solution;
import org.aleator.linalg.direct.QrSolver;
import org.osgi.service.component.annotations.Component;

/** Solves R X = Q'. */
@Component
@Algorithm(
    name = "qr",
    summary = "Orthogonal factors",
    advice = "For a tall matrix it gives the left inverse")
public final class QrInverse implements Inverter {
  @Override
  public Solution invert(LinearMap a, Run run) {
    return new QrSolver().solve(a, Matrix.identity(a.rows()), run);
  }
}
