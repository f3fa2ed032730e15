package org.aleator.linalg.iterative;

import java.util.function.DoubleSupplier;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.LinearSolver;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Solution;
import org.aleator.kernels.Vectors;
import org.aleator.linalg.sparse.MatrixStructure;
import org.osgi.service.component.annotations.Component;

/** Line searches along residuals, each made conjugate to the last direction. */
@Component
@Algorithm(
    name = "conjugate-gradient",
    summary = "Conjugate gradients",
    advice = "For a large, sparse, positive definite matrix",
    literature = "Hestenes and Stiefel (1952)")
public record ConjugateGradientSolver(SolverIteration iterating) implements LinearSolver {
  /** With the defaults. */
  public ConjugateGradientSolver() {
    this(SolverIteration.DEFAULT);
  }

  @Override
  public Solution solve(LinearMap a, Matrix b, Run run) {
    MatrixStructure.requireSymmetric(a);
    return iterating.solve(a, b, ConjugateGradientSolver::begin, run);
  }

  private static DoubleSupplier begin(Iterate iterate) {
    double[] r = iterate.residual;
    double[] direction = r.clone();
    double[] image = new double[r.length];
    return () -> {
      double before = Vectors.dot(r, r);
      double distance = iterate.descend(direction, image);
      double kept = Vectors.dot(r, r) / before;
      for (int i = 0; i < r.length; i++) {
        direction[i] = r[i] + kept * direction[i];
      }
      return distance;
    };
  }
}
