package org.aleator.linalg.commands;

import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.LowRankUpdate;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Multiplier;

/** The options that give a matrix, perhaps with an update of low rank: A + U C V'. */
public record MatrixOptions(
    @Option("The matrix A, dense or sparse") LinearMap matrix,
    @Option("U, if the matrix is A + U C V'") Optional<Matrix> u,
    @Option("V; the same as U unless given") Optional<Matrix> v,
    @Option("C; the identity unless given") Optional<Matrix> c) {
  LinearMap map(Run run) {
    if (u.isEmpty()) {
      if (v.isPresent() || c.isPresent()) {
        throw new InputException("--v and --c are parts of A + U C V', and need --u.");
      }
      return matrix;
    }
    Matrix left =
        c.map(middle -> run.use(Multiplier.class).multiply(u.get(), middle, run)).orElse(u.get());
    return new LowRankUpdate(matrix, left, v.orElse(u.get()));
  }
}
