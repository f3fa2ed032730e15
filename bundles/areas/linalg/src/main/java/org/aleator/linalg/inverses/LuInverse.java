package org.aleator.linalg.inverses;

import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.linalg.Inverter;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Solution;
import org.aleator.linalg.direct.LuSolver;
import org.osgi.service.component.annotations.Component;

/** Solves A X = I by elimination. */
@Component(property = Kind.DEFAULT)
@Algorithm(name = "lu", summary = "Elimination with pivoting")
public final class LuInverse implements Inverter {
  @Override
  public Solution invert(LinearMap a, Run run) {
    return new LuSolver().solve(a, Matrix.identity(a.requireSquare()), run);
  }
}
