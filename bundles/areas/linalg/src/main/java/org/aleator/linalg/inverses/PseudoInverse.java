package org.aleator.linalg.inverses;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.linalg.Inverter;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Multiplier;
import org.aleator.api.linalg.Solution;
import org.aleator.api.linalg.Svd;
import org.aleator.api.linalg.SvdMethod;
import org.aleator.linalg.direct.Condition;
import org.osgi.service.component.annotations.Component;

/** V diag(1 / values) U', without the singular values that are rounding. */
@Component
@Algorithm(
    name = "pseudo",
    summary = "The Moore-Penrose inverse",
    advice = "For a matrix of any shape and rank",
    literature = "Penrose (1955)")
public final class PseudoInverse implements Inverter {
  @Override
  public Solution invert(LinearMap a, Run run) {
    Svd svd = run.use(SvdMethod.class).factor(a.dense(), run);
    int rank = svd.rank();
    Matrix x =
        run.use(Multiplier.class)
            .multiply(
                Matrix.tabulate(a.columns(), rank, (i, j) -> svd.v().get(i, j) / svd.values()[j]),
                Matrix.tabulate(rank, a.rows(), (i, j) -> svd.u().get(j, i)),
                run);
    if (!svd.verdict().isOk()) {
      return new Solution(x, Optional.empty(), Optional.empty(), svd.verdict());
    }
    if (rank < svd.values().length) {
      run.warn(
          "The matrix is singular to working precision, with rank "
              + rank
              + " of "
              + svd.values().length
              + ".");
    }
    return Condition.solution(x, rank == 0 ? 1 : svd.values()[0] / svd.values()[rank - 1], run);
  }
}
