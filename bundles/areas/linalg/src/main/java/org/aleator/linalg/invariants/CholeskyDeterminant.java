package org.aleator.linalg.invariants;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.linalg.Cholesky;
import org.aleator.api.linalg.CholeskyMethod;
import org.aleator.api.linalg.Determinant;
import org.aleator.api.linalg.DeterminantMethod;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.Matrix;
import org.osgi.service.component.annotations.Component;

/** The squared product of the Cholesky factor's diagonal. */
@Component
@Algorithm(
    name = "cholesky",
    summary = "From the Cholesky factor",
    advice = "For a symmetric positive definite matrix")
public final class CholeskyDeterminant implements DeterminantMethod {
  @Override
  public Determinant of(LinearMap a, Run run) {
    Matrix dense = a.dense().requireSymmetric();
    Cholesky factor = run.use(CholeskyMethod.class).factor(dense, run);
    if (!factor.verdict().isOk()) {
      return Determinant.none(factor.verdict());
    }
    RowEquilibration.warnIfPoor(dense, run);
    return Determinant.product(
        Arrays.stream(factor.lower().diagonal()).flatMap(x -> DoubleStream.of(x, x)).toArray(), 0);
  }
}
