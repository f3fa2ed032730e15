package org.aleator.linalg.direct;

import java.util.Optional;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Solution;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.jspecify.annotations.Nullable;

/** The answer of a solve or an inversion. The residual is the length of b - A x over that of b. */
public record CheckedSolution(
    @Nullable Object value,
    Optional<Double> residual,
    Optional<Double> condition,
    Optional<Integer> iterations,
    Verdict verdict)
    implements Outcome {
  /** Of an inversion. */
  public static CheckedSolution ofInverse(Solution inverse) {
    return of(inverse, inverse.x(), Optional.empty());
  }

  /** Of A x = b. */
  public static CheckedSolution of(LinearMap a, Matrix b, Solution solution) {
    double residual = 0;
    for (int j = 0; j < b.columns(); j++) {
      double[] gap = a.times(solution.x().column(j));
      Vectors.axpy(-1, b.column(j), 0, gap, 0, gap.length);
      residual = Math.hypot(residual, Vectors.norm(gap));
    }
    return of(
        solution,
        b.columns() == 1 ? solution.x().values() : solution.x(),
        Optional.of(residual == 0 ? 0 : residual / Vectors.norm(b.values())));
  }

  private static CheckedSolution of(Solution solution, Object value, Optional<Double> residual) {
    boolean any = Double.isFinite(Vectors.largest(solution.x().values()));
    return new CheckedSolution(
        any ? value : null,
        residual.filter(size -> any),
        solution.condition(),
        solution.iterations(),
        solution.verdict());
  }
}
