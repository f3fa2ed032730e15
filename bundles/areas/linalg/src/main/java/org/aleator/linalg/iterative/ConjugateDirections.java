package org.aleator.linalg.iterative;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.LinearSolver;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.QrMethod;
import org.aleator.api.linalg.Solution;
import org.aleator.kernels.Vectors;
import org.aleator.linalg.sparse.MatrixStructure;
import org.osgi.service.component.annotations.Component;

/**
 * Line searches along the axes, or given directions, each made conjugate to all before it. In exact
 * arithmetic n steps end it; later rounds remove the rounding.
 */
@Component
@Algorithm(
    name = "conjugate-directions",
    summary = "Line searches along axes that are made conjugate",
    advice = "For a positive definite matrix of modest order: it keeps every direction",
    literature = "Fox, Huskey and Wilkinson (1948)")
public record ConjugateDirections(
    @Option("Independent columns to use in place of the axes") Optional<Matrix> directions,
    SolverIteration iterating)
    implements LinearSolver {
  /** With the defaults. */
  public ConjugateDirections() {
    this(Optional.empty(), SolverIteration.DEFAULT);
  }

  @Override
  public Solution solve(LinearMap a, Matrix b, Run run) {
    MatrixStructure.requireSymmetric(a);
    Matrix seeds = directions.orElseGet(() -> Matrix.identity(a.rows()));
    if (!seeds.shape().equals(a.shape())) {
      throw new InputException(
          "The matrix is " + a.shape() + ", and --directions is " + seeds.shape() + ".");
    }
    if (directions.isPresent() && !run.use(QrMethod.class).factor(seeds, run).verdict().isOk()) {
      throw new InputException("The columns of --directions must be independent.");
    }
    return iterating.solve(a, b, iterate -> begin(iterate, seeds), run);
  }

  private static DoubleSupplier begin(Iterate iterate, Matrix seeds) {
    int n = seeds.rows();
    double[][] kept = new double[n][];
    double[][] images = new double[n][];
    return () -> {
      int k = (iterate.iteration.count() - 1) % n;
      if (kept[k] == null) {
        kept[k] = seeds.column(k);
        images[k] = new double[n];
        for (int j = 0; j < k; j++) {
          Vectors.axpy(
              -Vectors.dot(kept[k], images[j]) / Vectors.dot(kept[j], images[j]),
              kept[j],
              0,
              kept[k],
              0,
              n);
        }
      }
      double distance = iterate.descend(kept[k], images[k]);
      // One direction may need no step while others do, so a rule on the step gets the residual
      // too.
      return Math.max(distance, iterate.relativeResidual() * Vectors.norm(iterate.x));
    };
  }
}
