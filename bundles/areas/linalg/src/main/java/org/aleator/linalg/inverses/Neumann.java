package org.aleator.linalg.inverses;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.iteration.Iteration;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.linalg.Inverter;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Multiplier;
import org.aleator.api.linalg.Solution;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.linalg.dense.Norms;
import org.aleator.linalg.direct.Condition;
import org.osgi.service.component.annotations.Component;

/**
 * (I + B + B² + ...)D⁻¹, where A = D(I - B). D is the diagonal of A if that makes B smaller, and
 * otherwise I. The residual is the size of the next power.
 */
@Component
@Algorithm(
    name = "neumann",
    summary = "The geometric series of I - A",
    advice = "For a matrix near the identity, or diagonally dominant",
    literature = "Neumann (1877)")
public record Neumann(Stopping stopping) implements Inverter {
  /** With the defaults. */
  public Neumann() {
    this(new Stopping(1e-15, 10_000, Stopping.Rule.RESIDUAL));
  }

  @Override
  public Solution invert(LinearMap map, Run run) {
    int n = map.requireSquare();
    Matrix identity = Matrix.identity(n);
    Condition.check(map, identity);
    Matrix a = map.dense();
    Matrix plain = identity.plus(-1, a);
    Matrix scaled = Matrix.tabulate(n, n, (i, j) -> identity.get(i, j) - a.get(i, j) / a.get(i, i));
    boolean scale =
        Norms.one(plain) >= 1 && Vectors.norm(scaled.values()) < Vectors.norm(plain.values());
    Matrix b = scale ? scaled : plain;
    Multiplier multiplier = run.use(Multiplier.class);
    Matrix sum = identity;
    Matrix power = b;
    Iteration iteration = new Iteration(stopping, run);
    while (iteration.next()) {
      sum = sum.plus(1, power);
      double step = Norms.one(power);
      power = multiplier.multiply(power, b, run);
      iteration.moved(step, Norms.one(sum), Norms.one(power));
      if (Norms.one(power) > 1e30) {
        iteration.end(
            Verdict.notConverged(
                "The series diverges: the spectral radius of I - A is not below 1. Use --method lu."));
      }
    }
    Matrix series = sum;
    return new Solution(
        Matrix.tabulate(n, n, (i, j) -> series.get(i, j) / (scale ? a.get(j, j) : 1)),
        Optional.empty(),
        Optional.of(iteration.count()),
        iteration.verdict());
  }
}
