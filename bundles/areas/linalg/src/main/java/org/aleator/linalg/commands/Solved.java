package org.aleator.linalg.commands;

import java.util.Optional;
import org.aleator.api.linalg.Solution;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.jspecify.annotations.Nullable;

/** The answer of a solve or an inversion. The residual is the length of b - A x over that of b. */
record Solved(
    @Nullable Object value,
    Optional<Double> residual,
    Optional<Double> condition,
    Optional<Integer> iterations,
    Verdict verdict)
    implements Outcome {
  static Solved of(Solution solution, Object value, Optional<Double> residual) {
    boolean any = Double.isFinite(Vectors.largest(solution.x().values()));
    return new Solved(
        any ? value : null,
        residual.filter(size -> any),
        solution.condition(),
        solution.iterations(),
        solution.verdict());
  }
}
